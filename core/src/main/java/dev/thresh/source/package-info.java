/** Inputs and their decoding, source files and positions, segments and their readers. */
@NullMarked
package dev.thresh.source;

import org.jspecify.annotations.NullMarked;
