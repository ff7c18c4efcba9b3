/** Writes records as JSON, CSV or a table. */
@NullMarked
package dev.thresh.cli.format;

import org.jspecify.annotations.NullMarked;
