/** Unexported helpers for turning inputs into bytes. */
@NullMarked
package dev.thresh.source.raw;

import org.jspecify.annotations.NullMarked;
