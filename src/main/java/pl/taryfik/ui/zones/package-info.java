/** The Zones tab: which hours cost what, and how the consumption lies on them. */
@NullMarked
package pl.taryfik.ui.zones;

import org.jspecify.annotations.NullMarked;
