package org.dpqs.jmh;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dpqs.jmh.measured.Catalog;
import org.dpqs.jmh.model.Cell;
import org.dpqs.jmh.model.Mode;
import org.dpqs.jmh.model.Suite;
import org.dpqs.jmh.run.FreshJvm;
import org.dpqs.jmh.run.Side;
import org.dpqs.jmh.run.Turn;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;

class JobTest {
  private static final int LENGTH = 2_000;

  @Test
  void everyJobPassesItsCheckAndDoingNothingFails() {
    Set<String> seen = new HashSet<>();
    for (Suite suite : Suite.values()) {
      for (Cell cell : Catalog.cells(suite)) {
        String name = cell.job().name();
        if (!name.endsWith("vqsort") && seen.add(suite + name)) { // It needs a native library.
          int length = cell.isHeavy() ? 20 : Math.min(LENGTH, Math.max(cell.length(), 50));
          race(new Cell(suite, cell.job(), Pattern.RANDOM, length));
          Cell idle = new Cell(suite, cell.job().by(name, input -> {}), Pattern.RANDOM, length);
          assertThrows(IllegalStateException.class, () -> race(idle), name);
        }
      }
    }
  }

  private static void race(Cell cell) {
    Turn<?> turn = Turn.of(cell, 1, 1);
    turn.time(Side.OURS);
    turn.time(Side.RIVAL);
    turn.check();
  }

  @Test
  void noTwoCellsShareAName() {
    for (Suite suite : Suite.values()) {
      Set<String> ids = new HashSet<>();
      Catalog.cells(suite).forEach(cell -> assertTrue(ids.add(cell.id()), cell.id()));
    }
  }

  /** Else a first sort would find some of its work done. */
  @Test
  void aFreshJvmLoadsNothingOfTheLibraryUntilItCallsIt() throws Exception {
    for (Suite suite : Suite.in(Mode.FRESH)) {
      Process process =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-verbose:class",
                  "-cp",
                  System.getProperty("java.class.path"),
                  FreshJvm.class.getName(),
                  suite.name(),
                  "0",
                  Side.RIVAL.name())
              .redirectErrorStream(true)
              .start();
      String log = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertEquals(0, process.waitFor(), log);
      assertTrue(log.contains(" " + Turn.class.getName() + " "));
      assertEquals(
          List.of(),
          log.lines().filter(line -> line.matches(".* org\\.dpqs\\.(?!jmh|patterns).*")).toList());
    }
  }
}
