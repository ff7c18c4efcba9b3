/** Unchecked primitives over byte ranges, shared by the matching engines. Not exported. */
@NullMarked
package dev.thresh.scan.raw;

import org.jspecify.annotations.NullMarked;
