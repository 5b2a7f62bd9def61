package org.dpqs.internal.loading;

import java.lang.ref.WeakReference;
import java.lang.reflect.Constructor;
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
public final class Copies<S> {
  /**
   * For each class its copy, a weak reference to that, or null; and its work so far. They are in an
   * array, since a value of a class of ours would keep this library loaded.
   */
  private final ClassValue<Object[]> slots =
      new ClassValue<>() {
        @Override
        protected @Nullable Object[] computeValue(Class<?> type) {
          return new Object[] {null, new long[1]};
        }
      };

  /** The copies that their classes must not hold. */
  private final Map<Class<?>, S> held = new WeakHashMap<>();

  private final int cost;
  private final S shared;
  private final List<Class<?>> helpers;

  /**
   * Copies are of the class of {@code shared}, and of its helpers. One costs as much as so many
   * comparisons; see {@link Payback}.
   */
  public Copies(int cost, S shared, Class<?>... helpers) {
    this.cost = cost;
    this.shared = shared;
    this.helpers = List.of(helpers);
  }

  /**
   * The code for a comparator. In natural order, the class that compares is that of the elements.
   */
  public S get(@Nullable Object c, @Nullable Object element, long work) {
    return get(c != null ? c.getClass() : element != null ? element.getClass() : Void.class, work);
  }

  /** The code for a class that is about to do some work. */
  @SuppressWarnings("unchecked") // Nothing else is put there.
  public S get(Class<?> type, long work) {
    if (Host.PLAIN) {
      return shared;
    }
    @Nullable Object[] slot = slots.get(type);
    Object code = slot[0] instanceof WeakReference<?> weak ? weak.get() : slot[0];
    if (code != null) {
      return (S) code;
    }
    long[] done = (long[]) slot[1]; // Without synchronization: a lost update delays the copy.
    done[0] += work;
    return done[0] < cost ? shared : copyFor(type, slot);
  }

  /**
   * Where classes cannot be defined, as in a native image or a full Metaspace, the shared code
   * serves.
   */
  @SuppressWarnings("unchecked")
  private synchronized S copyFor(Class<?> type, @Nullable Object[] slot) {
    if (slot[0] != null) { // Another thread was first.
      return get(type, 0);
    }
    ((long[]) slot[1])[0] = 0;
    try {
      S code = (S) copy();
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

  private Object copy() throws ReflectiveOperationException {
    ChildLoader loader = new ChildLoader();
    for (Class<?> helper : helpers) {
      loader.define(helper.getName(), "/", ".class");
    }
    for (Class<?> helper : helpers) {
      // Linking takes memory too, and may fail only here.
      Class.forName(helper.getName(), true, loader);
    }
    Constructor<?> constructor =
        loader.define(shared.getClass().getName(), "/", ".class").getDeclaredConstructor();
    constructor.setAccessible(true);
    return constructor.newInstance();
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
