/** The JSR-223 engine named "thresh", built on sessions. */
@NullMarked
package dev.thresh.scripting.jsr223;

import org.jspecify.annotations.NullMarked;
