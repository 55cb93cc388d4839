/** Reads one cell: a name, a number, a date or a status. */
@NullMarked
package pl.taryfik.io.meter.cell;

import org.jspecify.annotations.NullMarked;
