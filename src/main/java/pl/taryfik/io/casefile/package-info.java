/** Saved cases: the {@code .taryfik} format, the tariffs that travel with a case, and autosave. */
@NullMarked
package pl.taryfik.io.casefile;

import org.jspecify.annotations.NullMarked;
