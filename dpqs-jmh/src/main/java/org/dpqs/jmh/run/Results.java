package org.dpqs.jmh.run;

import com.google.gson.Gson;
import com.google.gson.reflect.TypeToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dpqs.jmh.measured.Catalog;
import org.dpqs.jmh.model.Cell;
import org.dpqs.jmh.model.Jvm;
import org.dpqs.jmh.model.Mode;

/** A folder of results, with a JSON file for each JVM set-up and mode. */
public record Results(Path folder) {
  /** The cells that have been run, in the order of the catalog. */
  public Timings read(Jvm jvm, Mode mode) {
    Map<String, Timing> byId = load(jvm, mode);
    List<Timings.Row> rows = new ArrayList<>();
    for (Cell cell : byId.isEmpty() ? List.<Cell>of() : Catalog.cells(mode)) {
      Timing timing = byId.get(cell.id());
      if (timing != null) {
        rows.add(new Timings.Row(cell, timing));
      }
    }
    return new Timings(rows);
  }

  /** Keeps the results of other cells, except in the mixed mode, whose cells affect each other. */
  public void add(Jvm jvm, Mode mode, Map<String, Timing> timings) {
    Map<String, Timing> all = new TreeMap<>(mode == Mode.MIXED ? Map.of() : load(jvm, mode));
    all.putAll(timings);
    try {
      Files.writeString(file(jvm, mode), new Gson().toJson(all));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Map<String, Timing> load(Jvm jvm, Mode mode) {
    Path file = file(jvm, mode);
    try {
      return new Gson()
          .fromJson(Files.exists(file) ? Files.readString(file) : "{}", new TypeToken<>() {});
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path file(Jvm jvm, Mode mode) {
    return folder.resolve(jvm + "_" + mode.id() + "-times.json");
  }
}
