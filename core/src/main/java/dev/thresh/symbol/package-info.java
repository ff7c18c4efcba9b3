/** Immutable sequences of bytes. */
@NullMarked
package dev.thresh.symbol;

import org.jspecify.annotations.NullMarked;
