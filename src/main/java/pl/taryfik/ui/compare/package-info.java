/** The Compare tab: the adviser, and contracts side by side. */
@NullMarked
package pl.taryfik.ui.compare;

import org.jspecify.annotations.NullMarked;
