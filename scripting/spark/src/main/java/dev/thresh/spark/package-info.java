/** The Spark data source {@code thresh}, which reads text files with a script. */
@NullMarked
package dev.thresh.spark;

import org.jspecify.annotations.NullMarked;
