package org.dpqs.jmh.run;

import java.lang.management.ManagementFactory;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.dpqs.DualPivot;

/**
 * An ordinary program in a fresh JVM. It sorts lists of 8 to 2,048 records, most of them short. A
 * fifth each go by a lambda on an int, by a lambda on a string, by a chain of an enum and a string,
 * by a reversed int key, or are sorted already. Only the sorts are timed.
 */
public final class ListProgram {
  /** Where each phase ends, in elements that have been sorted. */
  public static final List<Integer> PHASE_ENDS =
      List.of(300_000, 3_000_000, 12_000_000, 35_000_000, 50_000_000);

  private static final int RECORDS = 50_000;

  private record Row(int id, int score, DayOfWeek day, String name) {}

  private static final List<Comparator<Row>> ORDERS =
      List.of(
          (x, y) -> Integer.compare(x.score(), y.score()),
          (x, y) -> x.name().compareTo(y.name()),
          Comparator.comparing(Row::day).thenComparing(Row::name),
          Comparator.comparingInt(Row::score).reversed(),
          (x, y) -> Integer.compare(x.id(), y.id()));

  private ListProgram() {}

  /**
   * Given "dpqs" or "arrays", prints one line: a digest of all results, the JIT's milliseconds, and
   * the nanoseconds of each phase.
   */
  public static void main(String[] args) {
    boolean ours = args[0].equals("dpqs");
    Random random = new Random(1);
    Row[] rows = new Row[RECORDS];
    for (int id = 0; id < RECORDS; id++) {
      String name = Long.toString(random.nextLong() >>> 16, Character.MAX_RADIX);
      rows[id] = new Row(id, random.nextInt(), DayOfWeek.of(1 + random.nextInt(7)), name);
    }
    StringBuilder phases = new StringBuilder();
    long jitBefore = ManagementFactory.getCompilationMXBean().getTotalCompilationTime();
    int digest = 0;
    int done = 0;
    int turn = 0;
    for (int end : PHASE_ENDS) {
      long nanos = 0;
      while (done < end) {
        List<Row> list = draw(rows, random);
        nanos += time(ours, list, ORDERS.get(turn++ % ORDERS.size()));
        digest = digest(digest, list);
        done += list.size();
      }
      phases.append(' ').append(nanos);
    }
    long jit = ManagementFactory.getCompilationMXBean().getTotalCompilationTime() - jitBefore;
    System.out.println(digest + " " + jit + phases);
  }

  /** Neighbouring rows, so they are sorted by id. Each doubling of the length is equally likely. */
  private static List<Row> draw(Row[] rows, Random random) {
    int length = (int) Math.pow(2, 3 + 8 * random.nextDouble());
    int first = random.nextInt(rows.length - length);
    List<Row> list = new ArrayList<>(length);
    for (int i = 0; i < length; i++) {
      list.add(rows[first + i]);
    }
    return list;
  }

  private static long time(boolean ours, List<Row> list, Comparator<Row> order) {
    long start = System.nanoTime();
    if (ours) {
      DualPivot.sort(list, order);
    } else {
      list.sort(order);
    }
    return System.nanoTime() - start;
  }

  private static int digest(int digest, List<Row> list) {
    for (Row row : list) {
      digest = 31 * digest + row.id();
    }
    return digest;
  }
}
