/** Reads meter files into profiles; the packages below hold the steps. */
@NullMarked
package pl.taryfik.io.meter;

import org.jspecify.annotations.NullMarked;
