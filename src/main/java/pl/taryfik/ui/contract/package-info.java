/** The case's form, on the left of the window. */
@NullMarked
package pl.taryfik.ui.contract;

import org.jspecify.annotations.NullMarked;
