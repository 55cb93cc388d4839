/** The tariffs that a user has made or imported. */
@NullMarked
package pl.taryfik.io.usertariffs;

import org.jspecify.annotations.NullMarked;
