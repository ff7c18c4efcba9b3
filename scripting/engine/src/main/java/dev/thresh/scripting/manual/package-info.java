/** Writes the typings and the reference page from the declarations. */
@NullMarked
package dev.thresh.scripting.manual;

import org.jspecify.annotations.NullMarked;
