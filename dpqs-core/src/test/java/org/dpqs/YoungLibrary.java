package org.dpqs;

import java.lang.reflect.Field;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;

/** A second instance of the library, which stays as young as in a JVM that has just started. */
final class YoungLibrary {
  private static final ClassLoader LOADER =
      new URLClassLoader(
          new URL[] {DualPivot.class.getProtectionDomain().getCodeSource().getLocation()},
          ClassLoader.getPlatformClassLoader());

  private YoungLibrary() {}

  static Class<?> dualPivot() {
    return load(DualPivot.class.getName());
  }

  static boolean owns(Class<?> type) {
    return type.getClassLoader() == LOADER;
  }

  /** Forgets what has been sorted. */
  static void makeYoung() {
    for (String type : List.of("Int", "Long", "Float", "Double")) {
      try {
        Object youth =
            field(load("org.dpqs.internal.engine." + type + "Dispatch"), "YOUTH").get(null);
        field(youth.getClass(), "allowance").setInt(youth, Integer.MAX_VALUE);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(type, e);
      }
    }
  }

  private static Field field(Class<?> type, String name) throws NoSuchFieldException {
    Field field = type.getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }

  private static Class<?> load(String name) {
    try {
      return LOADER.loadClass(name);
    } catch (ClassNotFoundException e) {
      throw new LinkageError(name, e);
    }
  }
}
