package org.dpqs.jmh.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.dpqs.DualPivot;
import org.dpqs.jmh.measured.SparseMatrix;
import org.dpqs.jmh.measured.Vqsort;
import org.jspecify.annotations.Nullable;

/**
 * Answers one question that needs a JVM in which nothing has run, not even JMH. So it makes its own
 * input, and uses no lambda but the comparator.
 */
public final class FreshJvm {
  private record Row(int group, long key) {}

  private FreshJvm() {}

  /**
   * Prints whether "vqsort" is present, or the nanoseconds of the "warm-up" or of a job. A job is
   * "dpqs" or "arrays", and then the parts of a {@link org.dpqs.jmh.measured.Job}, or the size of a
   * {@link SparseMatrix}.
   */
  public static void main(String[] args) {
    if (args[0].equals("vqsort")) {
      System.out.println(Vqsort.isPresent());
    } else if (args[0].equals("warm-up")) {
      long start = System.nanoTime();
      DualPivot.warmUp();
      System.out.println(System.nanoTime() - start);
    } else if (args.length == 2) {
      System.out.println(timeSparse(args[0].equals("dpqs"), Integer.parseInt(args[1])));
    } else if (args.length == 1) {
      System.out.println(time(args[0].equals("dpqs"), "int", 1_000, 1));
    } else {
      System.out.println(
          time(
              args[0].equals("dpqs"),
              args[1],
              Integer.parseInt(args[2]),
              Integer.parseInt(args[3])));
    }
  }

  private static long timeSparse(boolean ours, int size) {
    SparseMatrix matrix = new SparseMatrix(size, 1);
    long start = System.nanoTime();
    if (ours) {
      matrix.sortByColumnSort();
    } else {
      matrix.sortByInsertion();
    }
    long nanos = System.nanoTime() - start;
    if (!matrix.isSorted()) {
      throw new IllegalStateException("wrong result");
    }
    return nanos;
  }

  private static long time(boolean ours, String data, int length, int sorts) {
    Object[] inputs = inputs(data, length, sorts);
    Comparator<Row> order = order(data);
    long start = System.nanoTime();
    for (Object input : inputs) {
      sort(ours, input, order);
    }
    long nanos = System.nanoTime() - start;
    if (ours) {
      Object[] expected = inputs(data, length, sorts);
      for (Object input : expected) {
        sort(false, input, order);
      }
      if (!Arrays.deepEquals(expected, inputs)) {
        throw new IllegalStateException("wrong result");
      }
    }
    return nanos;
  }

  private static @Nullable Comparator<Row> order(String data) {
    return switch (data) {
      case "record" -> (x, y) -> Long.compare(x.key(), y.key());
      case "chain" -> Comparator.comparing(Row::group).thenComparingLong(Row::key);
      default -> null;
    };
  }

  @SuppressWarnings("unchecked") // Only rows come in lists.
  private static void sort(boolean ours, Object input, @Nullable Comparator<Row> order) {
    if (input instanceof int[] ints) {
      if (ours) {
        DualPivot.sort(ints);
      } else {
        Arrays.sort(ints);
      }
    } else if (input instanceof long[] longs) {
      if (ours) {
        DualPivot.sort(longs);
      } else {
        Arrays.sort(longs);
      }
    } else if (input instanceof double[] doubles) {
      if (ours) {
        DualPivot.sort(doubles);
      } else {
        Arrays.sort(doubles);
      }
    } else if (input instanceof String[] strings) {
      if (ours) {
        DualPivot.sort(strings);
      } else {
        Arrays.sort(strings);
      }
    } else if (ours) {
      DualPivot.sort((List<Row>) input, order);
    } else {
      ((List<Row>) input).sort(order);
    }
  }

  private static Object[] inputs(String data, int length, int sorts) {
    Random random = new Random(1);
    Object[] inputs = new Object[sorts];
    for (int i = 0; i < sorts; i++) {
      inputs[i] = input(data, length, random);
    }
    return inputs;
  }

  /** Log-normal around 20, in cents. */
  private static double price(Random random) {
    return Math.rint(100 * Math.exp(3 + random.nextGaussian())) / 100;
  }

  private static Object input(String data, int length, Random random) {
    switch (data) {
      case "int" -> {
        int[] ints = new int[length];
        for (int i = 0; i < length; i++) {
          ints[i] = random.nextInt();
        }
        return ints;
      }
      case "long" -> {
        long[] longs = new long[length];
        for (int i = 0; i < length; i++) {
          longs[i] = random.nextLong();
        }
        return longs;
      }
      case "double", "skewed" -> {
        double[] doubles = new double[length];
        for (int i = 0; i < length; i++) {
          doubles[i] = data.equals("skewed") ? price(random) : random.nextDouble();
        }
        return doubles;
      }
      case "String" -> {
        String[] strings = new String[length];
        for (int i = 0; i < length; i++) {
          strings[i] = Long.toString(random.nextLong() >>> 1, Character.MAX_RADIX);
        }
        return strings;
      }
      default -> {
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < length; i++) {
          rows.add(new Row(random.nextInt(length / 4 + 1), random.nextLong()));
        }
        return rows;
      }
    }
  }
}
