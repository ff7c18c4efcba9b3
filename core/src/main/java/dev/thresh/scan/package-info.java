/** A cursor over bytes, and byte search. */
@NullMarked
package dev.thresh.scan;

import org.jspecify.annotations.NullMarked;
