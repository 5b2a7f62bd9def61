package org.dpqs.jmh.run;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.dpqs.DualPivot;
import org.dpqs.jmh.measured.MixedCell;
import org.dpqs.jmh.model.Figures;
import org.dpqs.patterns.Batch;
import org.dpqs.patterns.Kind;

/**
 * Measures what the mixed mode hides by warming up, each in a JVM of its own: the time of the JIT,
 * and the speed on a kind of input that is met for the first time. Both use its cells of longs.
 */
public final class FirstSeconds {
  private static final int ELEMENTS = 30_000;
  private static final int JIT_ROUNDS = 8;
  private static final long WARM_NANOS = 1_500_000_000;
  private static final int MEETING_ROUNDS = 3;

  private FirstSeconds() {}

  /**
   * Given "dpqs" or "arrays", prints the JIT's milliseconds; given a {@link Kind}, the speed-up.
   */
  public static void main(String[] args) {
    boolean jit = List.of("dpqs", "arrays").contains(args[0]);
    System.out.println(
        jit
            ? Figures.number(jitMillis(args[0]))
            : Figures.digits(speedUpOnMeeting(Kind.valueOf(args[0]))));
  }

  private static List<Batch> batches(Predicate<Kind> wanted) {
    return MixedCell.all().stream()
        .filter(
            cell ->
                cell.group() == MixedCell.Group.PRIMITIVES
                    && cell.data().equals("long")
                    && wanted.test(cell.shape().kind()))
        .map(
            cell ->
                new Batch(
                    seed -> cell.shape().longs(cell.length(), seed),
                    Math.max(1, ELEMENTS / cell.length())))
        .toList();
  }

  private static int jitMillis(String sort) {
    List<Batch> batches = new ArrayList<>(batches(kind -> true));
    long before = settledJit();
    for (int round = 0; round < JIT_ROUNDS; round++) {
      Collections.shuffle(batches, new Random(round));
      for (Batch batch : batches) {
        time(sort, batch);
      }
    }
    return (int) (settledJit() - before);
  }

  /** The geometric mean over the cells of a kind, of which each is sorted a few times. */
  private static double speedUpOnMeeting(Kind kind) {
    List<Batch> random = batches(Kind.RANDOM::equals);
    List<Batch> batches = batches(kind::equals);
    DualPivot.warmUp();
    for (long start = System.nanoTime(); System.nanoTime() - start < WARM_NANOS; ) {
      for (Batch batch : random) {
        time("dpqs", batch);
        time("arrays", batch);
      }
    }
    settledJit();
    double logs = 0;
    for (int round = 0; round < MEETING_ROUNDS; round++) {
      for (Batch batch : batches) {
        logs += Math.log(time("arrays", batch) / time("dpqs", batch));
      }
    }
    return Math.exp(logs / MEETING_ROUNDS / batches.size());
  }

  private static double time(String sort, Batch batch) {
    Object[] work = batch.refill();
    long start = System.nanoTime();
    for (Object a : work) {
      if (sort.equals("dpqs")) {
        DualPivot.sort((long[]) a);
      } else {
        Arrays.sort((long[]) a);
      }
    }
    return (double) (System.nanoTime() - start);
  }

  /** The JIT's time so far, once it has stopped growing. */
  private static long settledJit() {
    long last;
    long now = -1;
    do {
      last = now;
      LockSupport.parkNanos(400_000_000);
      now = ManagementFactory.getCompilationMXBean().getTotalCompilationTime();
    } while (now > last + 5);
    return now;
  }
}
