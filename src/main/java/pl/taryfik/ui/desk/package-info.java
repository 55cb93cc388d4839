/** The Service desk tab: short forms for a tariff's one-off amounts and decisions. */
@NullMarked
package pl.taryfik.ui.desk;

import org.jspecify.annotations.NullMarked;
