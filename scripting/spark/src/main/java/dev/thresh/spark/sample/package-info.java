/** A sample Spark job. */
@NullMarked
package dev.thresh.spark.sample;

import org.jspecify.annotations.NullMarked;
