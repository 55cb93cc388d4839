/** Bringing meter files into the case. */
@NullMarked
package pl.taryfik.ui.usage;

import org.jspecify.annotations.NullMarked;
