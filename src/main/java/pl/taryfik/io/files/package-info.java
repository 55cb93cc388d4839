/** Where the user's files live, and how they are read and written safely. */
@NullMarked
package pl.taryfik.io.files;

import org.jspecify.annotations.NullMarked;
