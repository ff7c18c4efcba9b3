/** The linear-time pattern engine. */
@NullMarked
package dev.thresh.regex;

import org.jspecify.annotations.NullMarked;
