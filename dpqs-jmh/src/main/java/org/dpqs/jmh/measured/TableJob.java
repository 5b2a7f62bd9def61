package org.dpqs.jmh.measured;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.dpqs.patterns.Pattern;

/**
 * A job on data in columns, done by us and by a rival.
 *
 * @param reset restores the input, and forgets the last result
 * @param isRight tests the result of either
 */
public record TableJob(Runnable reset, Runnable ours, Runnable rival, BooleanSupplier isRight) {
  public static final List<String> NAMES =
      List.of(
          "pairs",
          "edges",
          "edge-ranges",
          "sparse",
          "records",
          "records-by-keys",
          "top-10",
          "top-100",
          "top-10000",
          "order-by",
          "order-by-limit",
          "slices",
          "buffer",
          "buffer-few",
          "terms",
          "k-d-tree",
          "best-1-of-50",
          "best-10-of-5000",
          "best-1-of-250-by-key",
          "best-10-of-50-by-key");

  /** The pattern is that of the keys, for the jobs that do not bring their own. */
  public static TableJob of(String name, Pattern pattern, int size, long seed) {
    return switch (name) {
      case "pairs" -> ColumnJobs.pairs(pattern, size, seed);
      case "edges" -> ColumnJobs.edges(size, seed);
      case "edge-ranges" -> ColumnJobs.edgeRanges(size, seed);
      case "sparse" -> ColumnJobs.sparse(size, seed);
      case "records", "records-by-keys" -> ColumnJobs.records(size, name.endsWith("keys"), seed);
      case "top-10", "top-100", "top-10000" ->
          RowJobs.top(
              pattern.floats(size, seed), Integer.parseInt(name.substring("top-".length())));
      case "order-by" -> RowJobs.orderBy(pattern, size, size, seed);
      case "order-by-limit" -> RowJobs.orderBy(pattern, size, 100, seed);
      case "slices" -> RowJobs.slices(size, seed);
      case "buffer" -> RowJobs.buffer(size, size, seed);
      case "buffer-few" -> RowJobs.buffer(size, size / 100, seed);
      case "terms" -> LuceneJobs.terms(size, seed);
      case "k-d-tree" -> LuceneJobs.tree(size, seed);
      default -> {
        String[] parts = name.split("-", -1);
        if (!name.matches("best-\\d+-of-\\d+(-by-key)?")) {
          throw new IllegalArgumentException("unknown job: " + name);
        }
        int k = Integer.parseInt(parts[1]);
        int group = Integer.parseInt(parts[3]);
        yield RowJobs.best(pattern.longs(size, seed), k, group, name.endsWith("key"));
      }
    };
  }
}
