/** The terminals behind {@code Literals}: tokens as Go and the languages like it write them. */
@NullMarked
package dev.thresh.grammar.literal;

import org.jspecify.annotations.NullMarked;
