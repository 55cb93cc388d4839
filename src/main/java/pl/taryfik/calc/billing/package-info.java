/** Turns a contract and its consumption into an itemised bill, with one class per kind of charge. */
@NullMarked
package pl.taryfik.calc.billing;

import org.jspecify.annotations.NullMarked;
