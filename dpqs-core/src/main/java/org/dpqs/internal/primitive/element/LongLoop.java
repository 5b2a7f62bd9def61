package org.dpqs.internal.primitive.element;

/**
 * A hot loop. A first sort runs in profiling code, at a fifth of its speed, while C2 compiles its
 * loops one after the other. So all are written and called by these rules, which keep that short:
 *
 * <ul>
 *   <li><b>It is called on chunks.</b> Then it is seen to be hot after some 50,000 elements, and is
 *       compiled once: a long call would be compiled a second time, to be entered midway. Later the
 *       chunks grow, which gains a tenth.
 *   <li><b>It is never inlined,</b> which would compile it again for each caller. So it is called
 *       only through {@link #over}. A method of its own class takes its arguments and keeps them in
 *       fields, and {@link #run} copies those to local variables.
 *   <li><b>It is one loop, with no rare branch.</b> One that scatters loads four elements a round,
 *       and leaves the odd ones to that method. A loop for them would take C2 half as long again,
 *       and eight a round outgrow the registers. A branch that it has never seen makes C2 start
 *       over.
 *   <li><b>It calls next to nothing.</b> In profiling code, each helper costs a counter.
 *   <li><b>It is loaded when a range first needs it,</b> at a third of a millisecond. That may be
 *       on a full stack, so it has no static initializer that the first sort does not run.
 * </ul>
 *
 * <p>A loop whose calls are short by themselves, as in an insertion, is a plain method.
 */
public abstract class LongLoop {
  /** A multiple of 16. From 66 on, a plain loop would be entered midway before it is hot. */
  public static final int SHORT_CHUNK = 64;

  /**
   * After so many elements the loop is in C2's queue. With more, {@link #over} would get hot while
   * it knows only one loop, and be compiled with that inside.
   */
  public static final int UNTIL_COMPILED = 1 << 18;

  private static final int LONG_CHUNK = 4096;

  /** After so many in all, a loop that is new is taken for one that the collector had freed. */
  private static final int UNTIL_ALL_COMPILED = 32 * UNTIL_COMPILED;

  // Neither count is synchronized: a lost update only delays the long chunks.
  private static int seenByAll;
  private int seen;

  /** This loop, in a field whose class the JIT does not know. */
  private final LongLoop unknown = this;

  protected LongLoop() {}

  /** Works on one chunk, and returns its end; or an earlier index, to stop there. */
  protected abstract int run(long[] a, int from, int to);

  /** Runs the loop over a range, and returns where it has stopped. */
  protected final int over(long[] a, int from, int to) {
    int next = from;
    for (int end = from; next == end && end < to; ) {
      end += nextChunk(to - end);
      next = unknown.run(a, next, end);
    }
    return next;
  }

  private int nextChunk(int left) {
    if (seen >= UNTIL_COMPILED || seenByAll >= UNTIL_ALL_COMPILED) {
      return Math.min(LONG_CHUNK, left);
    }
    seen += SHORT_CHUNK;
    seenByAll += SHORT_CHUNK;
    return Math.min(SHORT_CHUNK, left);
  }
}
