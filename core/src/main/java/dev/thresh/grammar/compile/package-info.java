/**
 * Compiles steps to JVM bytecode. Not exported.
 *
 * <p>The code keeps no diagnostics and no memo. It gives up on deep nesting and on heavy
 * backtracking, and the interpreter then runs that match again.
 */
@NullMarked
package dev.thresh.grammar.compile;

import org.jspecify.annotations.NullMarked;
