/** The Compare tab's page on what new panels and a battery would save. */
@NullMarked
package pl.taryfik.ui.payoff;

import org.jspecify.annotations.NullMarked;
