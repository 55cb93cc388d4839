/** Meter files: one small reader per layout, over shared decoding, number, date and time-line code. */
@NullMarked
package pl.taryfik.io.meter;

import org.jspecify.annotations.NullMarked;
