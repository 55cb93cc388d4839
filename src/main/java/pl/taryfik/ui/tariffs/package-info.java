/** The Tariffs tab: browsing decisions, and making the user's own. */
@NullMarked
package pl.taryfik.ui.tariffs;

import org.jspecify.annotations.NullMarked;
