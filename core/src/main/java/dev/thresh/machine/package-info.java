/** Token state machines. */
@NullMarked
package dev.thresh.machine;

import org.jspecify.annotations.NullMarked;
