package org.dpqs.jmh.measured;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Highway's vqsort from a library on {@code LD_LIBRARY_PATH}, called on the Java heap. The foreign
 * function API is reached by reflection, so that JDK 17 can build this.
 */
final class Vqsort {
  private static final String LIBRARY = "libhwy_contrib.so.1";
  private static final String FOREIGN = "java.lang.foreign.";

  /** Each takes an array and its length. Empty if vqsort is absent. */
  private static final Map<Class<?>, MethodHandle> SORTS = link();

  private Vqsort() {}

  static void sort(Object a) {
    if (SORTS.isEmpty()) {
      throw new UnsatisfiedLinkError("vqsort needs JDK 25 and " + LIBRARY + " of Highway 1.4");
    }
    try {
      SORTS.get(a.getClass()).invokeExact(a, (long) Array.getLength(a));
    } catch (Throwable e) {
      throw new IllegalStateException("vqsort failed", e);
    }
  }

  private static Map<Class<?>, MethodHandle> link() {
    if (Runtime.version().feature() < 22) {
      return Map.of();
    }
    try {
      Object arena = call("Arena", "global", null);
      Object library = call("SymbolLookup", "libraryLookup", null, LIBRARY, arena);
      Map<Class<?>, MethodHandle> sorts = new HashMap<>();
      for (Class<?> type : List.of(int[].class, long[].class, double[].class)) {
        char code = type.getSimpleName().charAt(0);
        String name = "_ZN3hwy6VQSortEP" + code + "mNS_13SortAscendingE";
        MethodHandle sort = function(library, name, "ADDRESS", "JAVA_LONG");
        MethodHandle segment =
            MethodHandles.lookup().unreflect(type("MemorySegment").getMethod("ofArray", type));
        sorts.put(
            type,
            MethodHandles.filterArguments(sort, 0, segment)
                .asType(MethodType.methodType(void.class, Object.class, long.class)));
      }
      return sorts;
    } catch (IllegalArgumentException | NoSuchElementException absent) {
      return Map.of();
    } catch (Throwable e) {
      throw new IllegalStateException("cannot link vqsort", e);
    }
  }

  /** A critical call of a function without a result, which may be handed heap arrays. */
  private static MethodHandle function(Object library, String name, String... layouts)
      throws Throwable {
    Object[] parameters = (Object[]) Array.newInstance(type("MemoryLayout"), layouts.length);
    for (int i = 0; i < layouts.length; i++) {
      parameters[i] = type("ValueLayout").getField(layouts[i]).get(null);
    }
    Object[] options = (Object[]) Array.newInstance(type("Linker$Option"), 1);
    options[0] = call("Linker$Option", "critical", null, true);
    Object address = ((Optional<?>) call("SymbolLookup", "find", library, name)).orElseThrow();
    Object descriptor = call("FunctionDescriptor", "ofVoid", null, (Object) parameters);
    Object linker = call("Linker", "nativeLinker", null);
    return (MethodHandle) call("Linker", "downcallHandle", linker, address, descriptor, options);
  }

  /** Calls the overload that takes these arguments. */
  private static Object call(
      String owner, String name, @Nullable Object target, Object... arguments) throws Throwable {
    for (Method method : type(owner).getMethods()) {
      Class<?>[] wanted =
          MethodType.methodType(void.class, method.getParameterTypes()).wrap().parameterArray();
      if (method.getName().equals(name)
          && wanted.length == arguments.length
          && IntStream.range(0, wanted.length).allMatch(i -> wanted[i].isInstance(arguments[i]))) {
        try {
          return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
          throw e.getCause();
        }
      }
    }
    throw new NoSuchMethodException(owner + "." + name);
  }

  private static Class<?> type(String name) throws ClassNotFoundException {
    return Class.forName(FOREIGN + name);
  }
}
