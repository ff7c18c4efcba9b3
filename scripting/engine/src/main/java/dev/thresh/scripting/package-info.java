/** Runs Thresh scripts in a Java application. Start at {@link dev.thresh.scripting.Thresh}. */
@NullMarked
package dev.thresh.scripting;

import org.jspecify.annotations.NullMarked;
