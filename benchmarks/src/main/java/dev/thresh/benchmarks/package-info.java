/**
 * Thresh beside its peers. Every contender is checked to give the same answer before it is timed.
 */
@NullMarked
package dev.thresh.benchmarks;

import org.jspecify.annotations.NullMarked;
