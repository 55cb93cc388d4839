/** What every part of the window shares: the open case, its result, and small controls. */
@NullMarked
package pl.taryfik.ui.common;

import org.jspecify.annotations.NullMarked;
