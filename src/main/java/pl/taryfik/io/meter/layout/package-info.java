/** Knows tables by their headers: the shared reading of columns, and the mapper for unknown ones. */
@NullMarked
package pl.taryfik.io.meter.layout;

import org.jspecify.annotations.NullMarked;
