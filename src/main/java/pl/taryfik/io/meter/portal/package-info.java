/** The layouts of operators' portals and home loggers, one small reader each. */
@NullMarked
package pl.taryfik.io.meter.portal;

import org.jspecify.annotations.NullMarked;
