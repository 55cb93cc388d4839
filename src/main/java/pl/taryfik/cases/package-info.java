/** A case as its user typed it, and how it is read into bills and comparisons. */
@NullMarked
package pl.taryfik.cases;

import org.jspecify.annotations.NullMarked;
