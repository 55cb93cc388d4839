/** The Tariffs tab: each decision's details and rates, and the form for the user's own tariffs. */
@NullMarked
package pl.taryfik.ui.tariffs;

import org.jspecify.annotations.NullMarked;
