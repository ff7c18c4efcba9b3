/** Applications that embed Thresh. */
@NullMarked
package dev.thresh.samples;

import org.jspecify.annotations.NullMarked;
