/** What scripts can import from "thresh". The binding package says how to declare it. */
@NullMarked
package dev.thresh.scripting.api;

import org.jspecify.annotations.NullMarked;
