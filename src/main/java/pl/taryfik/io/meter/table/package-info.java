/** Opens a meter file of any container and encoding as rows of cells. */
@NullMarked
package pl.taryfik.io.meter.table;

import org.jspecify.annotations.NullMarked;
