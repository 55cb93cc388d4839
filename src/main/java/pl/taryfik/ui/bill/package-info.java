/** The Bill tab: the total, where it goes, its lines and their explanations. */
@NullMarked
package pl.taryfik.ui.bill;

import org.jspecify.annotations.NullMarked;
