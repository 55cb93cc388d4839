/** An invoice against a case: filling the case from it, the verdict, and the causes of a difference. */
@NullMarked
package pl.taryfik.cases.invoice;

import org.jspecify.annotations.NullMarked;
