/** Sessions on GraalJS: loading, the sandbox and the limits. */
@NullMarked
package dev.thresh.scripting.runtime;

import org.jspecify.annotations.NullMarked;
