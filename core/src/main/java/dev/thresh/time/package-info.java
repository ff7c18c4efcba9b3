/** Reads timestamps from bytes. */
@NullMarked
package dev.thresh.time;

import org.jspecify.annotations.NullMarked;
