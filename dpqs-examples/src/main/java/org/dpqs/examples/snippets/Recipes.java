package org.dpqs.examples.snippets;

import static java.nio.channels.FileChannel.MapMode.READ_WRITE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dpqs.ColumnSort;
import org.dpqs.DualPivot;
import org.dpqs.RowComparator;

/** Jobs that need no method of their own. */
public final class Recipes {
  private Recipes() {}

  @SuppressWarnings("UnusedVariable") // The docs show the values.
  public static void main(String[] args) throws IOException {
    List<List<String>> sortedLists = List.of(List.of("a", "d"), List.of("b", "c"));
    List<String> merged = new ArrayList<>();
    sortedLists.forEach(merged::addAll);
    DualPivot.sort(merged); // merged = a, b, c, d

    Path file = Files.createTempFile("records", ".bin");
    file.toFile().deleteOnExit();
    ByteBuffer records = ByteBuffer.allocate(48);
    records.asLongBuffer().put(new long[] {7, 70, 5, 50, 6, 60});
    Files.write(file, records.array());
    try (FileChannel channel = FileChannel.open(file, READ, WRITE)) {
      // A record is two longs, of which the first is its key.
      LongBuffer data = channel.map(READ_WRITE, 0, channel.size()).asLongBuffer();
      ColumnSort.Swapper swapper =
          (i, j) -> {
            for (int field = 0; field < 2; field++) {
              long x = data.get(2 * i + field);
              data.put(2 * i + field, data.get(2 * j + field)).put(2 * j + field, x);
            }
          };
      RowComparator byKey = RowComparator.comparingLong(row -> data.get(2 * row));
      ColumnSort.sortRows(0, data.limit() / 2, byKey, swapper);
      long firstValue = data.get(1); // firstValue = 50
    }
  }
}
