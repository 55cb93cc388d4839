/** The window itself: start-up, menus, theme and the arrangement of the tabs. */
@NullMarked
package pl.taryfik.ui.shell;

import org.jspecify.annotations.NullMarked;
