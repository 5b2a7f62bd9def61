package org.dpqs.internal.loading;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives each busy comparator class its own copy of the code that calls it.
 *
 * <p>The JIT inlines a call only while it has seen at most two classes there. A comparator that is
 * not inlined keeps its own unpredictable branch, which undoes the branch-free loops and doubles
 * their time. Each copy has its own profile, so each sees one class, whatever was sorted before.
 *
 * <p>A copy refers to this library, and never to the class that it serves. That class holds it, so
 * the two go together. A class that may outlive the library must not hold it, or the library could
 * never be unloaded; then the library does, until it finds the class gone.
 *
 * @param <S> what the code implements: a public type, which is not copied
 */
public final class Copies<S> extends ClassValue<@Nullable Object[]> {
  /** The most copies that are alive at once, of all kinds. Further classes use the shared code. */
  public static final int LIMIT = 32;

  private static final Map<Object, Boolean> ALIVE = new WeakHashMap<>();

  /** The copies that their classes must not hold. */
  private final Map<Class<?>, S> held = new WeakHashMap<>();

  private final int cost;
  private final S shared;
  private final List<String> helpers;

  // Whether the shared code has called more than one class. Until it has, the JIT inlines that
  // class
  // there, and a copy would gain nothing. A hash stands for the first class, which so stays free to
  // be unloaded. Neither field is synchronized: a lost update only delays a copy.
  private int firstCallee;
  private boolean severalCallees;

  /**
   * Copies are of the class of {@code shared}, and of the named helpers. A class gets one once the
   * shared code has made {@code cost} comparisons for it, and has called another class too.
   */
  public Copies(int cost, S shared, List<String> helpers) {
    this.cost = cost;
    this.shared = shared;
    this.helpers = helpers;
  }

  /**
   * A class's copy, a weak reference to that, or null; and its work so far. They are in an array,
   * since a value of a class of ours would keep this library loaded.
   */
  @Override
  protected @Nullable Object[] computeValue(Class<?> type) {
    return new Object[] {null, new long[1]};
  }

  /** The names of the classes that are copied with the shared code. */
  public List<String> helpers() {
    return helpers;
  }

  /** The code for a class that is about to compare. */
  @SuppressWarnings("unchecked") // Nothing else is put there.
  public S codeFor(Class<?> type) {
    @Nullable Object[] slot = get(type);
    Object code = slot[0] instanceof WeakReference<?> weak ? weak.get() : slot[0];
    if (code != null) {
      return (S) code;
    }
    addCallee(type);
    return ((long[]) slot[1])[0] < cost || !severalCallees ? shared : copyFor(type, slot);
  }

  /** The shared code is about to call a class. {@code Void} stands for none. */
  public void addCallee(Class<?> type) {
    if (!severalCallees && type != Void.class) {
      int hash = System.identityHashCode(type);
      firstCallee = firstCallee == 0 ? hash : firstCallee;
      severalCallees = firstCallee != hash;
    }
  }

  /** A class has made so many comparisons. A lost update only delays its copy. */
  public void addWork(Class<?> type, long comparisons) {
    @Nullable Object[] slot = get(type);
    if (slot[0] == null) {
      ((long[]) slot[1])[0] += comparisons;
    }
  }

  /**
   * Where classes cannot be defined, as in a native image or a full Metaspace, the shared code
   * serves.
   */
  @SuppressWarnings("unchecked")
  private synchronized S copyFor(Class<?> type, @Nullable Object[] slot) {
    if (slot[0] != null) { // Another thread was first.
      return codeFor(type);
    }
    ((long[]) slot[1])[0] = 0;
    try {
      S code = (S) copyIfRoom();
      if (code == null) {
        return shared;
      }
      if (keepsLibraryLoaded(type)) {
        slot[0] = code;
      } else {
        held.put(type, code);
        slot[0] = new WeakReference<>(code);
      }
      return code;
    } catch (ReflectiveOperationException | RuntimeException | Error e) {
      return shared;
    }
  }

  private @Nullable Object copyIfRoom() throws ReflectiveOperationException {
    synchronized (ALIVE) {
      if (Host.PLAIN || ALIVE.size() >= LIMIT || !Host.hasRoom()) {
        return null;
      }
      Object code = ChildLoader.copy(shared.getClass(), helpers);
      ALIVE.put(code, true);
      return code;
    }
  }

  /** Whether a class has our loader or one below it, or our loader stays in any case. */
  private static boolean keepsLibraryLoaded(Class<?> type) {
    ClassLoader ours = Copies.class.getClassLoader();
    return isAtOrBelow(type.getClassLoader(), ours)
        || isAtOrBelow(ClassLoader.getSystemClassLoader(), ours);
  }

  private static boolean isAtOrBelow(@Nullable ClassLoader loader, @Nullable ClassLoader other) {
    while (loader != null && loader != other) {
      loader = loader.getParent();
    }
    return loader == other;
  }
}
