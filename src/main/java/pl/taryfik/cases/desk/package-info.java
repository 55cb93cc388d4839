/** The service desk's forms: what each asks, and the amount or the decision that it gives. */
@NullMarked
package pl.taryfik.cases.desk;

import org.jspecify.annotations.NullMarked;
