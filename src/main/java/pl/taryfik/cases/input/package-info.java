/** How an input is declared, asked for and read, whichever form, command or file it comes from. */
@NullMarked
package pl.taryfik.cases.input;

import org.jspecify.annotations.NullMarked;
