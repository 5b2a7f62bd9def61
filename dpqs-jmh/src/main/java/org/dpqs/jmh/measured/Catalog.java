package org.dpqs.jmh.measured;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.List;
import org.dpqs.CountQuicksort;
import org.dpqs.jmh.model.Cell;
import org.dpqs.jmh.model.Job;
import org.dpqs.jmh.model.Mode;
import org.dpqs.jmh.model.Suite;
import org.dpqs.patterns.Pattern;

/**
 * Every cell. To add one, add a line to its suite. A suite is built only when it is asked for, so
 * that a fresh JVM sees little of the others.
 */
public final class Catalog {
  private static final int MILLION = 1_000_000;

  private final Suite suite;
  private final List<Cell> cells = new ArrayList<>();

  private Catalog(Suite suite) {
    this.suite = suite;
  }

  public static List<Cell> cells(Suite suite) {
    Catalog catalog = new Catalog(suite);
    switch (suite) {
      case NUMBERS -> catalog.numbers();
      case METHODS -> catalog.methods();
      case COLUMNS -> catalog.columns();
      case EVERYDAY -> catalog.everyday();
      case FIRST -> catalog.first();
      case PROGRAMS -> catalog.programs();
      case START -> catalog.add(Numbers.afterWarmUp(), 1_000);
      default -> catalog.cells.addAll(Mixed.cells(suite));
    }
    return catalog.cells;
  }

  public static List<Cell> cells(Mode mode) {
    return Suite.in(mode).stream().flatMap(suite -> cells(suite).stream()).toList();
  }

  /** The cells of the README's chart: a million random keys of each main type. */
  public static List<Cell> charted() {
    return cells(Suite.NUMBERS).stream()
        .filter(cell -> cell.length() == MILLION && cell.job().name().matches("%s \\w+"))
        .toList();
  }

  private void numbers() {
    add(Numbers.INTS.named("%s ints"), 10_000, MILLION, 10 * MILLION);
    add(Numbers.LONGS.named("%s longs"), 10_000, MILLION, 10 * MILLION);
    add(Numbers.DOUBLES.named("%s doubles"), MILLION);
    add(Numbers.shorts().named("%s shorts, which are counted"), MILLION);
    add(Numbers.INTS.by("%s ints by `CountQuicksort`", a -> CountQuicksort.sort(a)), MILLION);
    add(Numbers.inParallel(), 10 * MILLION);
    add(
        Numbers.LONGS.named("%s longs / fastutil's `radixSort`").against(LongArrays::radixSort),
        MILLION);
    add(Numbers.INTS.named("%s ints / vqsort").against(Vqsort::sort), MILLION);
    add(Numbers.LONGS.named("%s longs / vqsort").against(Vqsort::sort), MILLION);
  }

  private void methods() {
    add(Methods.countQuicksort(), 100_000);
    add(Records.byLong().named("`KeySort.byLong`; %s records"), MILLION);
    add(Methods.byPath(), 20_000);
    add(Methods.keyComparator(), 300_000);
    add(Methods.intsByComparator(), MILLION);
    add(Methods.doublesByComparator(), MILLION);
    add(Methods.quantiles(), MILLION);
    add(Methods.least(10), 100_000);
    add(Texts.againstCollationKeys(), 110_000);
    add(Texts.againstIcu(), 110_000);
  }

  private void columns() {
    add(ColumnJobs.pairs(), 100_000, 4 * MILLION);
    add(ColumnJobs.edges(), 3 * MILLION);
    add(SparseMatrix.job(), MILLION);
    add(LuceneJobs.tree(), 200_000);
    add(BufferJobs.recordsByKeys(), MILLION);
    add(BufferJobs.recordsByLambda(), MILLION);
    add(RowJobs.twoColumns(), Pattern.DISTINCT_1024, MILLION);
    add(RowJobs.orderBy(), Pattern.DISTINCT_1024, MILLION);
    add(BufferJobs.names(), 200_000);
    add(LuceneJobs.terms(), 200_000);
    add(RowJobs.orderByLimit(100), MILLION);
    add(RowJobs.top(10), MILLION);
    add(RowJobs.top(10_000), MILLION);
    add(RowJobs.bestByLambda(1, 50), 200_000);
    add(RowJobs.bestByKey(10, 50), 200_000);
  }

  private void everyday() {
    add(Numbers.INTS.named("%s random ints"), MILLION);
    add(Numbers.prices().named("%s prices, as doubles"), MILLION);
    add(Records.randomStrings().named("%s random strings"), MILLION);
    add(FileJobs.names(), 100_000, 370_000, MILLION);
    add(FileJobs.cyrillicNames(), 290_000);
    add(FileJobs.dictionary(), 370_000);
    add(FileJobs.paths(), MILLION);
    add(FileJobs.byNumber(), 170_000);
    add(FileJobs.byNameAndNumber(), 170_000);
    add(FileJobs.byRegionAndNumber(), 290_000);
    add(FileJobs.grouped(), 170_000);
  }

  private void first() {
    int[] lengths = {1_000, 10_000, 100_000, MILLION};
    for (Job<?> job : List.of(Numbers.INTS.named("Ints"), Numbers.LONGS.named("Longs"))) {
      add(job, lengths);
      add(job, 10 * MILLION);
    }
    add(Records.randomStrings().named("Strings"), lengths);
    add(Records.BY_LAMBDA.inList().named("A list by a lambda"), lengths);
    add(Records.BY_CHAIN.inList().named("A list by a chain"), lengths);
  }

  private void programs() {
    add(Numbers.INTS.named("4,000 arrays of %s ints").times(4_000), 50);
    add(SparseMatrix.job(), 6 * MILLION);
    add(ListProgram.job(), 300_000, 3 * MILLION, 12 * MILLION, 35 * MILLION);
  }

  private void add(Job<?> job, int... lengths) {
    add(job, Pattern.RANDOM, lengths);
  }

  private void add(Job<?> job, Pattern pattern, int... lengths) {
    for (int length : lengths) {
      cells.add(new Cell(suite, job, pattern, length));
    }
  }
}
