/** What a source reader and the literal rules agree on: whole words, and patterns for tokens. */
@NullMarked
package dev.thresh.source.token;

import org.jspecify.annotations.NullMarked;
