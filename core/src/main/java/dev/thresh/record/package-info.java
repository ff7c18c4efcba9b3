/** Parsers that stream input into records and rejects. */
@NullMarked
package dev.thresh.record;

import org.jspecify.annotations.NullMarked;
