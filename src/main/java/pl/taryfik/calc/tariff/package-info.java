/** Tariffs as data: groups, rates, zone tables, the calendar and statutory figures. */
@NullMarked
package pl.taryfik.calc.tariff;

import org.jspecify.annotations.NullMarked;
