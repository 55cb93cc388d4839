/** Market prices: the files that PSE publishes, and those kept in the user's folder. */
@NullMarked
package pl.taryfik.io.prices;

import org.jspecify.annotations.NullMarked;
