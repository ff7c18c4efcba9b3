/**
 * Jazzer targets. Each may meet the exceptions that its subject documents; any other exception, a
 * hang or a broken invariant is a finding.
 */
@NullMarked
package dev.thresh.fuzz;

import org.jspecify.annotations.NullMarked;
