/** The command line. */
@NullMarked
package pl.taryfik.cli;

import org.jspecify.annotations.NullMarked;
