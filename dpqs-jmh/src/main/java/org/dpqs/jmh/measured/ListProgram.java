package org.dpqs.jmh.measured;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import org.dpqs.DualPivot;
import org.dpqs.jmh.model.Input;
import org.dpqs.jmh.model.Job;

/**
 * An ordinary program. It draws lists of 8 to 2,048 records, most of them short, sorts them and
 * reads them. A fifth each go by a lambda on an int, by a lambda on a string, by a chain of an enum
 * and a string, by a reversed int key, or are sorted already.
 */
final class ListProgram {
  private static final int RECORDS = 50_000;

  private record Row(int id, int score, DayOfWeek day, String name) {}

  private static final List<Comparator<Row>> ORDERS =
      List.of(
          (x, y) -> Integer.compare(x.score(), y.score()),
          (x, y) -> x.name().compareTo(y.name()),
          Comparator.comparing(Row::day).thenComparing(Row::name),
          Comparator.comparingInt(Row::score).reversed(),
          (x, y) -> Integer.compare(x.id(), y.id()));

  private final Row[] rows = new Row[RECORDS];
  private final int elements;
  private final long seed;

  private ListProgram(int elements, long seed) {
    this.elements = elements;
    this.seed = seed;
    Random random = new Random(seed);
    for (int id = 0; id < RECORDS; id++) {
      String name = Long.toString(random.nextLong() >>> 16, Character.MAX_RADIX);
      rows[id] = new Row(id, random.nextInt(), DayOfWeek.of(1 + random.nextInt(7)), name);
    }
  }

  static Job<?> job() {
    BiConsumer<List<Row>, Comparator<Row>> ours = (list, order) -> DualPivot.sort(list, order);
    BiConsumer<List<Row>, Comparator<Row>> rival = List::sort;
    return Job.finding(
        "Short lists, %s elements in all",
        Input.shared((shape, elements, seed) -> new ListProgram(elements, seed)),
        program -> program.run(ours),
        program -> program.run(rival),
        (program, x, y) -> x.equals(y));
  }

  /** Returns a digest of all sorted lists. */
  private int run(BiConsumer<List<Row>, Comparator<Row>> sort) {
    Random random = new Random(~seed);
    int digest = 0;
    for (int done = 0, turn = 0; done < elements; turn++) {
      List<Row> list = draw(random);
      sort.accept(list, ORDERS.get(turn % ORDERS.size()));
      digest = digest(digest, list);
      done += list.size();
    }
    return digest;
  }

  /** Neighbouring rows, so they are sorted by id. Each doubling of the length is equally likely. */
  private List<Row> draw(Random random) {
    int length = (int) Math.pow(2, 3 + 8 * random.nextDouble());
    int first = random.nextInt(rows.length - length);
    return new ArrayList<>(Arrays.asList(Arrays.copyOfRange(rows, first, first + length)));
  }

  private static int digest(int digest, List<Row> list) {
    for (Row row : list) {
      digest = 31 * digest + row.id();
    }
    return digest;
  }
}
