/** Writes records as JSON, CSV, a table or plain text. */
@NullMarked
package dev.thresh.cli.format;

import org.jspecify.annotations.NullMarked;
