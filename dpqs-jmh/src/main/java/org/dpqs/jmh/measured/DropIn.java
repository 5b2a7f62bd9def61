package org.dpqs.jmh.measured;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import org.dpqs.DualPivot;
import org.dpqs.patterns.Primitive;
import org.jspecify.annotations.Nullable;

/**
 * Calls {@code DualPivot.sort} on a batch of arrays or lists. It speaks only in types of the JDK,
 * so that a second copy of it can call the released jar.
 */
public final class DropIn implements BiConsumer<Object[], @Nullable Comparator<Object>> {
  /** The system property that names the released jar. */
  public static final String RELEASED_JAR = "released.jar";

  private static @Nullable ClassLoader releasedLoader;

  /** This class as the released jar runs it, beside the current code and with its own profile. */
  static BiConsumer<Object[], @Nullable Comparator<Object>> released() {
    return released(DropIn.class);
  }

  /** The same for any public class of this kind. */
  @SuppressWarnings("unchecked")
  static synchronized BiConsumer<Object[], @Nullable Comparator<Object>> released(Class<?> type) {
    Path jar = Path.of(System.getProperty(RELEASED_JAR, ""));
    if (!Files.isRegularFile(jar)) {
      throw new IllegalStateException("-D" + RELEASED_JAR + " must name the released jar");
    }
    try {
      if (releasedLoader == null) {
        URL here = DropIn.class.getProtectionDomain().getCodeSource().getLocation();
        URL[] path = {jar.toUri().toURL(), here};
        releasedLoader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader());
      }
      return (BiConsumer<Object[], @Nullable Comparator<Object>>)
          releasedLoader.loadClass(type.getName()).getConstructor().newInstance();
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException("cannot load " + jar, e);
    }
  }

  /** Public, for another class loader. */
  public DropIn() {}

  @Override
  public void accept(Object[] batch, @Nullable Comparator<Object> order) {
    for (Object a : batch) {
      if (a instanceof List<?> list) {
        DualPivot.sort(list, order);
      } else if (a instanceof int[] ints) {
        DualPivot.sort(ints);
      } else if (a instanceof long[] longs) {
        DualPivot.sort(longs);
      } else if (a instanceof double[] doubles) {
        DualPivot.sort(doubles);
      } else if (a instanceof Object[] objects) {
        DualPivot.sort(objects, order);
      } else {
        Primitive.of(a).sortWithDualPivot(a);
      }
    }
  }

  /** The same loop around the sorts of the JDK. */
  public static void jdk(Object[] batch, @Nullable Comparator<Object> order) {
    for (Object a : batch) {
      if (a instanceof List<?> list) {
        list.sort(order);
      } else if (a instanceof int[] ints) {
        Arrays.sort(ints);
      } else if (a instanceof long[] longs) {
        Arrays.sort(longs);
      } else if (a instanceof double[] doubles) {
        Arrays.sort(doubles);
      } else if (a instanceof Object[] objects) {
        Arrays.sort(objects, order);
      } else {
        Primitive.of(a).sortWithArrays(a);
      }
    }
  }
}
