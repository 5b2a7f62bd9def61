package org.dpqs.internal.object.stable;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives each busy comparator class its own copy of {@link CountSteps}, as a hidden class.
 *
 * <p>The JIT inlines a call only while it has seen at most two classes there. A comparator that is
 * not inlined keeps its own unpredictable branch, which undoes the branch-free steps and doubles
 * their time. Each copy has its own profile, so each sees one class.
 */
final class StepsByComparator {
  /** A copy starts cold, which costs about as much as sorting this many elements. */
  static final int ELEMENTS_BEFORE_COPY = 100_000;

  /** Bounds the memory of a program that makes comparator classes without end. */
  private static final int MAX_CLASSES = 512;

  private static final Steps<?> SHARED = new CountSteps<>(Positions.NONE);

  /** By class name, which keeps no class loader alive; a clash only shares a copy. */
  private static final Map<String, StepsByComparator> BY_NAME = new ConcurrentHashMap<>();

  private volatile Steps<?> steps = SHARED;

  /** Counted without synchronization: a lost update only delays the copy, or makes two. */
  private int elementsBeforeCopy = ELEMENTS_BEFORE_COPY;

  private StepsByComparator() {}

  static <T extends @Nullable Object> Steps<T> on(Positions<T> positions) {
    return stepsFor(positions.c, positions.order.length).on(positions);
  }

  private static Steps<?> stepsFor(Comparator<?> c, int size) {
    String name = c.getClass().getName();
    StepsByComparator entry = BY_NAME.get(name);
    if (entry == null) {
      if (BY_NAME.size() >= MAX_CLASSES) {
        return SHARED;
      }
      entry = new StepsByComparator();
      BY_NAME.putIfAbsent(name, entry);
    }
    int remaining = entry.elementsBeforeCopy;
    if (remaining > 0) {
      entry.elementsBeforeCopy = remaining - size;
      if (remaining <= size) {
        entry.steps = copy();
      }
    }
    return entry.steps;
  }

  /** Where classes cannot be read or defined, as in a native image, the shared steps serve. */
  private static Steps<?> copy() {
    String file = CountSteps.class.getSimpleName().concat(".class");
    try (InputStream bytes = CountSteps.class.getResourceAsStream(file)) {
      if (bytes == null) {
        return SHARED;
      }
      Class<?> copy =
          MethodHandles.lookup().defineHiddenClass(bytes.readAllBytes(), true).lookupClass();
      return (Steps<?>) copy.getDeclaredConstructor(Positions.class).newInstance(Positions.NONE);
    } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError e) {
      return SHARED;
    }
  }
}
