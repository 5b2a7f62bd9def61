package org.dpqs.patterns;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Different arrays of one kind, and working copies of them to sort. Together they are too long for
 * a branch predictor to learn, and long enough to time.
 */
public final class Batch {
  private static final int MIN_ELEMENTS = 200_000;

  private final Object[] inputs;
  private final Object[] work;

  /** Makes as many arrays as it takes, giving each its own seed. */
  public Batch(int size, IntFunction<Object> arrayForSeed) {
    this(arrayForSeed, arrays(size));
  }

  /** Makes a given number of arrays. */
  public Batch(IntFunction<Object> arrayForSeed, int arrays) {
    inputs = new Object[arrays];
    work = new Object[inputs.length];
    Arrays.setAll(inputs, arrayForSeed);
    Arrays.setAll(work, i -> emptyLike(inputs[i]));
  }

  /** How many arrays of a size a batch holds. */
  public static int arrays(int size) {
    return Math.max(1, MIN_ELEMENTS / size);
  }

  /** Resets the working copies to the unsorted inputs and returns them. */
  public Object[] refill() {
    return copyInto(work);
  }

  /** New copies of the unsorted inputs. */
  public Object[] copies() {
    return copyInto(Arrays.stream(inputs).map(Batch::emptyLike).toArray());
  }

  private Object[] copyInto(Object[] targets) {
    for (int i = 0; i < inputs.length; i++) {
      System.arraycopy(inputs[i], 0, targets[i], 0, Array.getLength(inputs[i]));
    }
    return targets;
  }

  private static Object emptyLike(Object a) {
    return Array.newInstance(a.getClass().getComponentType(), Array.getLength(a));
  }
}
