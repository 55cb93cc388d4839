/** What the application keeps for itself in the user's folder: preferences and the log of errors. */
@NullMarked
package pl.taryfik.io.settings;

import org.jspecify.annotations.NullMarked;
