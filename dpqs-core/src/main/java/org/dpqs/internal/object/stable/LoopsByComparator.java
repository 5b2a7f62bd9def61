package org.dpqs.internal.object.stable;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives each busy comparator class its own copy of {@link CountLoops}, as a hidden class.
 *
 * <p>The JIT inlines a call only while it has seen at most two classes there. A comparator that is
 * not inlined keeps its own unpredictable branch, which undoes the branch-free loops and doubles
 * their time. Each copy has its own profile, so each sees one class.
 */
final class LoopsByComparator {
  /** A copy starts cold, which costs about as much as sorting this many elements. */
  static final int ELEMENTS_BEFORE_COPY = 100_000;

  /** Bounds the memory of a program that makes comparator classes without end. */
  private static final int MAX_CLASSES = 512;

  private static final ComparingLoops<?> SHARED = new CountLoops<>(Positions.NONE);

  /** By class name, which keeps no class loader alive; a clash only shares a copy. */
  private static final Map<String, LoopsByComparator> BY_NAME = new ConcurrentHashMap<>();

  private volatile ComparingLoops<?> loops = SHARED;

  /** Counted without synchronization: a lost update only delays the copy, or makes two. */
  private int elementsBeforeCopy = ELEMENTS_BEFORE_COPY;

  private LoopsByComparator() {}

  static <T extends @Nullable Object> ComparingLoops<T> on(Positions<T> positions) {
    return loopsFor(positions.c, positions.order.length).on(positions);
  }

  private static ComparingLoops<?> loopsFor(Comparator<?> c, int size) {
    String name = c.getClass().getName();
    LoopsByComparator entry = BY_NAME.get(name);
    if (entry == null) {
      if (BY_NAME.size() >= MAX_CLASSES) {
        return SHARED;
      }
      entry = new LoopsByComparator();
      BY_NAME.putIfAbsent(name, entry);
    }
    int remaining = entry.elementsBeforeCopy;
    if (remaining > 0) {
      entry.elementsBeforeCopy = remaining - size;
      if (remaining <= size) {
        entry.loops = copy();
      }
    }
    return entry.loops;
  }

  /** Where classes cannot be read or defined, as in a native image, the shared loops serve. */
  private static ComparingLoops<?> copy() {
    String file = CountLoops.class.getSimpleName().concat(".class");
    try (InputStream bytes = CountLoops.class.getResourceAsStream(file)) {
      if (bytes == null) {
        return SHARED;
      }
      Class<?> copy =
          MethodHandles.lookup().defineHiddenClass(bytes.readAllBytes(), true).lookupClass();
      return (ComparingLoops<?>)
          copy.getDeclaredConstructor(Positions.class).newInstance(Positions.NONE);
    } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError e) {
      return SHARED;
    }
  }
}
