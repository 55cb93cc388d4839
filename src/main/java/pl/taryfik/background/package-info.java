/** The one place where threads are made, and the one kind of task that runs on them. */
@NullMarked
package pl.taryfik.background;

import org.jspecify.annotations.NullMarked;
