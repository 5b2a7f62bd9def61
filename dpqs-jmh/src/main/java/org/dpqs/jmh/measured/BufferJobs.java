package org.dpqs.jmh.measured;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.ints.IntComparator;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.dpqs.ColumnSort;
import org.dpqs.KeySort;
import org.dpqs.PrimitiveComparator;
import org.dpqs.RowComparator;
import org.dpqs.jmh.model.Input;
import org.dpqs.jmh.model.Job;
import org.dpqs.patterns.Pattern;

/**
 * Data in a direct buffer, against fastutil's {@code quickSort} by a comparator written by hand.
 */
final class BufferJobs {
  private static final int RECORD = 40;

  /** One lambda for both sorts. */
  private interface ByHand extends IntComparator, PrimitiveComparator.OfInt {
    @Override
    int compare(int i, int j);
  }

  /** Names as UTF-8, one after another. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Slices(ByteBuffer data, int[] offsets) {
    int size() {
      return offsets.length - 1;
    }

    int compare(int x, int y) {
      int i = offsets[x];
      int j = offsets[y];
      for (; i < offsets[x + 1] && j < offsets[y + 1]; i++, j++) {
        int order = Byte.compareUnsigned(data.get(i), data.get(j));
        if (order != 0) {
          return order;
        }
      }
      return (offsets[x + 1] - i) - (offsets[y + 1] - j);
    }
  }

  private BufferJobs() {}

  static Job<?> recordsByKeys() {
    return records(
        "by two keys",
        data ->
            RowComparator.comparingLong(row -> data.getInt(RECORD * row))
                .thenComparingLong(row -> data.getLong(RECORD * row + 8)));
  }

  static Job<?> recordsByLambda() {
    return records("by a lambda", BufferJobs::byHand);
  }

  /** Records by an int of 1,000 values and then a random long, so that none tie. */
  private static Job<ByteBuffer> records(
      String how, Function<ByteBuffer, PrimitiveComparator.OfInt> order) {
    return new Job<>(
        "`sortRows` / `quickSort`; %s records of 40 bytes in a buffer, " + how,
        Input.of((shape, n, seed) -> records(n, seed), BufferJobs::direct),
        data ->
            ColumnSort.sortRows(
                0, data.capacity() / RECORD, order.apply(data), (i, j) -> swap(data, i, j)),
        data ->
            it.unimi.dsi.fastutil.Arrays.quickSort(
                0, data.capacity() / RECORD, byHand(data), (i, j) -> swap(data, i, j)),
        ByteBuffer::equals);
  }

  private static byte[] records(int size, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    ByteBuffer data = ByteBuffer.allocate(RECORD * size).order(ByteOrder.nativeOrder());
    for (int row = 0; row < size; row++) {
      data.putInt(RECORD * row, random.nextInt(1_000));
      data.putLong(RECORD * row + 8, random.nextLong());
      data.putLong(RECORD * row + 32, row);
    }
    return data.array();
  }

  private static ByteBuffer direct(byte[] bytes) {
    return ByteBuffer.allocateDirect(bytes.length).order(ByteOrder.nativeOrder()).put(0, bytes);
  }

  private static ByHand byHand(ByteBuffer data) {
    return (i, j) -> {
      int order = Integer.compare(data.getInt(RECORD * i), data.getInt(RECORD * j));
      return order != 0
          ? order
          : Long.compare(data.getLong(RECORD * i + 8), data.getLong(RECORD * j + 8));
    };
  }

  private static void swap(ByteBuffer data, int i, int j) {
    for (int offset = 0; offset < RECORD; offset += Long.BYTES) {
      long x = data.getLong(RECORD * i + offset);
      data.putLong(RECORD * i + offset, data.getLong(RECORD * j + offset));
      data.putLong(RECORD * j + offset, x);
    }
  }

  static Job<?> names() {
    return Job.finding(
        "`RowComparator` / `quickSort`; %s names in a buffer",
        Input.shared((shape, n, seed) -> slices(n, seed)),
        names ->
            KeySort.argsort(
                names.size(),
                RowComparator.comparingBytes(
                    names.data, row -> names.offsets[row], row -> names.offsets[row + 1])),
        names -> RowJobs.quickSort(names.size(), names::compare),
        (names, ours, rivals) -> RowJobs.tie(ours, rivals, names::compare));
  }

  private static Slices slices(int size, long seed) {
    int[] offsets = new int[size + 1];
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int[] ranks = Pattern.PERMUTATION.ints(size, seed);
    for (int row = 0; row < size; row++) {
      bytes.writeBytes(Names.at(Names.LATIN, ranks[row], size).getBytes(UTF_8));
      offsets[row + 1] = bytes.size();
    }
    return new Slices(direct(bytes.toByteArray()), offsets);
  }
}
