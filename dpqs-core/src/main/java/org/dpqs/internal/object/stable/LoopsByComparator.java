package org.dpqs.internal.object.stable;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.ref.WeakReference;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicReference;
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

  /** Bounds the memory of a program that makes busy comparator classes without end. */
  static final int MAX_COPIES = 512;

  private static final ComparingLoops<?> SHARED = new CountLoops<>(Positions.NONE);

  // A comparator's class holds these two values strongly, and may outlive this library. So they
  // are of JDK classes, and reach a copy only weakly. Nothing here refers to a comparator's class.

  private static final ClassValue<AtomicReference<WeakReference<ComparingLoops<?>>>> COPY =
      new ClassValue<>() {
        @Override
        protected AtomicReference<WeakReference<ComparingLoops<?>>> computeValue(Class<?> type) {
          return new AtomicReference<>(new WeakReference<>(null));
        }
      };

  /** Counted without synchronization: a lost update only delays the copy, or makes two. */
  private static final ClassValue<int[]> ELEMENTS =
      new ClassValue<>() {
        @Override
        protected int[] computeValue(Class<?> type) {
          return new int[1];
        }
      };

  /** Keeps the newest copies alive. A class that loses its copy earns another if it stays busy. */
  private static final Queue<ComparingLoops<?>> KEPT = new ArrayDeque<>();

  private LoopsByComparator() {}

  static <T extends @Nullable Object> ComparingLoops<T> on(Positions<T> positions) {
    return loopsFor(positions.c.getClass(), positions.order.length).on(positions);
  }

  private static ComparingLoops<?> loopsFor(Class<?> type, int size) {
    ComparingLoops<?> loops = COPY.get(type).get().get();
    if (loops != null) {
      return loops;
    }
    int[] elements = ELEMENTS.get(type);
    if (size < ELEMENTS_BEFORE_COPY - elements[0]) {
      elements[0] += size;
      return SHARED;
    }
    elements[0] = 0;
    loops = copy();
    keep(loops);
    COPY.get(type).set(new WeakReference<>(loops));
    return loops;
  }

  private static synchronized void keep(ComparingLoops<?> loops) {
    if (KEPT.size() == MAX_COPIES) {
      KEPT.remove();
    }
    KEPT.add(loops);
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
    } catch (IOException | ReflectiveOperationException | RuntimeException | Error e) {
      if ((e instanceof InvocationTargetException ? e.getCause() : e)
          instanceof OutOfMemoryError outOfMemory) {
        throw outOfMemory;
      }
      return SHARED;
    }
  }
}
