/** The program's entry point. */
@NullMarked
package pl.taryfik;

import org.jspecify.annotations.NullMarked;
