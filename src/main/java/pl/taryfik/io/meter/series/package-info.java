/** Places the values of tables in time, and merges them into profiles. */
@NullMarked
package pl.taryfik.io.meter.series;

import org.jspecify.annotations.NullMarked;
