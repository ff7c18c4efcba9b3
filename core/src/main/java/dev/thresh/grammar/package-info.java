/** Rules that describe text, their limits and their errors. */
@NullMarked
package dev.thresh.grammar;

import org.jspecify.annotations.NullMarked;
