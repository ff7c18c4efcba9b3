package dev.thresh.spark.sample;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.sum;

import java.util.Arrays;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Sums up access logs by status, and shows the lines that did not match. */
public final class StatusReport {
  private StatusReport() {}

  /** Takes a script that gives {@code status}, {@code size} and {@code time}, then the logs. */
  public static void main(String[] args) {
    if (args.length < 2) {
      System.err.println("usage: StatusReport SCRIPT FILE...");
      System.exit(2);
    }
    SparkSession spark = SparkSession.builder().appName("StatusReport").getOrCreate();
    Dataset<Row> log =
        spark
            .read()
            .format("thresh")
            .option("script", args[0])
            .load(Arrays.copyOfRange(args, 1, args.length));

    log.where(col("_corrupt_record").isNull())
        .groupBy("status")
        .agg(count("*").as("requests"), sum("size").as("bytes"), max("time").as("latest"))
        .orderBy("status")
        .show();
    log.select("_corrupt_record").where(col("_corrupt_record").isNotNull()).show(10, false);
  }
}
