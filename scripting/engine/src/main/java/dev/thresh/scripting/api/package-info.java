/**
 * The list of all that scripts can import from "thresh", and the ready formats. The declare package
 * says how to add to the list.
 */
@NullMarked
package dev.thresh.scripting.api;

import org.jspecify.annotations.NullMarked;
