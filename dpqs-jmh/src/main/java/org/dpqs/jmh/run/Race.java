package org.dpqs.jmh.run;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.dpqs.DualPivot;
import org.dpqs.jmh.measured.Catalog;
import org.dpqs.jmh.model.Cell;
import org.dpqs.jmh.model.Mode;
import org.dpqs.patterns.Pattern;

/**
 * Times the cells of a warm JVM: given the id of one and a round, it returns our nanoseconds and
 * the rival's for one input. Round 0 of the warm mode only runs other input. It speaks only in
 * types of the JDK, so that a second copy of it, with all its jobs, can run on the released jar.
 */
public final class Race implements BiFunction<String, Integer, double[]> {
  /**
   * A turn has so many elements: long enough to time, and no branch predictor sees an input twice.
   */
  private static final int MIXED_ELEMENTS = 30_000;

  private static final int WARM_ELEMENTS = 200_000;

  /** A warm turn is repeated for so long, since its suite has few others to keep the code hot. */
  private static final long WARM_NANOS = 30_000_000;

  private static final int OTHER_LENGTH = 20_000;

  private final Mode mode;
  private final Map<String, Cell> cells = new HashMap<>();

  /** Public, and by the name of the mode, for another class loader. */
  public Race(String modeName) {
    mode = Mode.valueOf(modeName);
    Catalog.cells(mode).forEach(cell -> cells.put(cell.id(), cell));
    // An application does not warm up, but the vector trials must not run beside the timing.
    if (mode == Mode.WARM || ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()) {
      DualPivot.warmUp();
    }
  }

  /** The same race in a class loader that has another jar of the library. */
  @SuppressWarnings("unchecked") // It is this class.
  static BiFunction<String, Integer, double[]> on(Path jar, Mode mode)
      throws IOException, ReflectiveOperationException {
    List<URL> path = new ArrayList<>(List.of(jar.toUri().toURL()));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      path.add(Path.of(entry).toUri().toURL());
    }
    ClassLoader loader =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    return (BiFunction<String, Integer, double[]>)
        loader
            .loadClass(Race.class.getName())
            .getConstructor(String.class)
            .newInstance(mode.name());
  }

  @Override
  public double[] apply(String id, Integer round) {
    Cell cell = cells.get(id);
    if (mode == Mode.WARM && round == 0) {
      runOtherShapes(cell);
      return new double[2];
    }
    int elements = mode == Mode.WARM ? WARM_ELEMENTS : MIXED_ELEMENTS;
    int count = cell.isHeavy() ? 2 : Math.max(1, elements / Math.max(1, cell.length()));
    Turn<?> turn = Turn.of(cell, count, round);
    boolean oursFirst = round % 2 == 0; // Whoever goes first finds the cache coldest.
    double first = time(turn, oursFirst ? Side.OURS : Side.RIVAL) / count;
    double second = time(turn, oursFirst ? Side.RIVAL : Side.OURS) / count;
    turn.check();
    return oursFirst ? new double[] {first, second} : new double[] {second, first};
  }

  private double time(Turn<?> turn, Side side) {
    long nanos = 0;
    int repeats = 0;
    do {
      nanos += turn.time(side);
      repeats++;
    } while (mode == Mode.WARM && nanos < WARM_NANOS);
    return (double) nanos / repeats;
  }

  /** Has both calls compiled on input whose branches are mostly lopsided. */
  private static void runOtherShapes(Cell cell) {
    for (Pattern shape :
        List.of(
            Pattern.ASCENDING, Pattern.JITTER, Pattern.ZIPF, Pattern.DISTINCT_2, Pattern.SWAPPED)) {
      Turn<?> turn = Turn.of(new Cell(cell.suite(), cell.job(), shape, OTHER_LENGTH), 2, 0);
      turn.time(Side.OURS);
      turn.time(Side.RIVAL);
    }
  }
}
