package org.dpqs.internal.loading;

import java.lang.ref.WeakReference;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Gives each busy comparator class its own copy of the code that calls it.
 *
 * <p>The JIT inlines a call only while it has seen at most two classes there. A comparator that is
 * not inlined keeps its own unpredictable branch, which undoes the branch-free loops and doubles
 * their time. Each copy has its own profile, so each sees one class, whatever was sorted before.
 *
 * @param <S> what the code implements: a public type, which is not copied
 */
public final class Copies<S> {
  /** A copy starts cold, which costs about as much as sorting this many elements. */
  public static final int ELEMENTS_BEFORE_COPY = 100_000;

  /** Bounds the memory of a program that makes busy comparator classes without end. */
  public static final int MAX_COPIES = 512;

  // A comparator's class holds these two values strongly, and may outlive this library. So they
  // are of JDK classes, and reach a copy only weakly. Nothing here refers to a comparator's class.

  private final ClassValue<AtomicReference<WeakReference<S>>> copies =
      new ClassValue<>() {
        @Override
        protected AtomicReference<WeakReference<S>> computeValue(Class<?> type) {
          return new AtomicReference<>(new WeakReference<>(null));
        }
      };

  /** Counted without synchronization: a lost update only delays the copy, or makes two. */
  private final ClassValue<int[]> elements =
      new ClassValue<>() {
        @Override
        protected int[] computeValue(Class<?> type) {
          return new int[1];
        }
      };

  /** Keeps the newest copies alive. A class that loses its copy earns another if it stays busy. */
  private final Queue<S> kept = new ArrayDeque<>();

  private final S shared;
  private final List<String> helpers;

  /** Copies are of the class of {@code shared}, and of the named classes beside it. */
  public Copies(S shared, String... helpers) {
    this.shared = shared;
    this.helpers = List.of(helpers);
  }

  /** The code for a class that is about to sort {@code size} elements. */
  public S get(Class<?> type, int size) {
    S code = copies.get(type).get().get();
    return code != null ? code : countOrCopy(type, size);
  }

  private S countOrCopy(Class<?> type, int size) {
    int[] sorted = elements.get(type);
    if (size < ELEMENTS_BEFORE_COPY - sorted[0]) {
      sorted[0] += size;
      return shared;
    }
    sorted[0] = 0;
    S code = copy();
    synchronized (kept) {
      if (kept.size() == MAX_COPIES) {
        kept.remove();
      }
      kept.add(code);
    }
    copies.get(type).set(new WeakReference<>(code));
    return code;
  }

  /** Where classes cannot be read or defined, as in a native image, the shared code serves. */
  @SuppressWarnings("unchecked")
  private S copy() {
    try {
      ChildLoader loader = new ChildLoader();
      for (String helper : helpers) {
        loader.define(shared.getClass().getPackageName().concat(".").concat(helper), "/", ".class");
      }
      Constructor<?> constructor =
          loader.define(shared.getClass().getName(), "/", ".class").getDeclaredConstructor();
      constructor.setAccessible(true);
      return (S) constructor.newInstance();
    } catch (ReflectiveOperationException | RuntimeException | Error e) {
      if ((e instanceof InvocationTargetException ? e.getCause() : e)
          instanceof OutOfMemoryError outOfMemory) {
        throw outOfMemory;
      }
      return shared;
    }
  }
}
