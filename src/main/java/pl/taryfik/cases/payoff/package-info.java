/** What a roof and a battery would save in a year. */
@NullMarked
package pl.taryfik.cases.payoff;

import org.jspecify.annotations.NullMarked;
