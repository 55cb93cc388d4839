/** Puts results into Polish and English words, and reads the numbers and dates that people type. */
@NullMarked
package pl.taryfik.text;

import org.jspecify.annotations.NullMarked;
