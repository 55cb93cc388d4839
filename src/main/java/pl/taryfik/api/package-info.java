/** The calculation library's whole public API. Every other package may change between releases. */
@NullMarked
package pl.taryfik.api;

import org.jspecify.annotations.NullMarked;
