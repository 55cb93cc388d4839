/** Market prices in the window: loading them, keeping them, and showing which days have them. */
@NullMarked
package pl.taryfik.ui.prices;

import org.jspecify.annotations.NullMarked;
