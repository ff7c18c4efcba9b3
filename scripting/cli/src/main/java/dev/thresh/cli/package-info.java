/** The {@code thresh} program: its entry point and its commands. No part of it is an API. */
@NullMarked
package dev.thresh.cli;

import org.jspecify.annotations.NullMarked;
