/** What the law and the market set for exported energy. */
@NullMarked
package pl.taryfik.calc.market;

import org.jspecify.annotations.NullMarked;
