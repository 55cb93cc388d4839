/** Statements to hand over: a PDF to read, and tables for a spreadsheet. */
@NullMarked
package pl.taryfik.io.report;

import org.jspecify.annotations.NullMarked;
