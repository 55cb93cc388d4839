/** A bill's inputs, each declared, asked for and read in the class of its topic. */
@NullMarked
package pl.taryfik.cases.topics;

import org.jspecify.annotations.NullMarked;
