/** Handing a statement over: files, the clipboard and the printer. */
@NullMarked
package pl.taryfik.ui.export;

import org.jspecify.annotations.NullMarked;
