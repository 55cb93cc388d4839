/** What sellers charge for energy: by a tariff, at a fixed price or by the market's. */
@NullMarked
package pl.taryfik.calc.offer;

import org.jspecify.annotations.NullMarked;
