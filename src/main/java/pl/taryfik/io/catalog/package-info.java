/** Reads tariff files, and the data that come with the product. */
@NullMarked
package pl.taryfik.io.catalog;

import org.jspecify.annotations.NullMarked;
