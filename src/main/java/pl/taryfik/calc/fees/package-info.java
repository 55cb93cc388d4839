/** One-off amounts and decisions of the service desk: connections, services, rebates, illegal use and corrections. */
@NullMarked
package pl.taryfik.calc.fees;

import org.jspecify.annotations.NullMarked;
