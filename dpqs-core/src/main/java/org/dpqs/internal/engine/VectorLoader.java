package org.dpqs.internal.engine;

import org.dpqs.internal.loading.ChildLoader;
import org.jspecify.annotations.Nullable;

/**
 * Loads the vector kernels, which the jar holds as resources and not as class files.
 *
 * <p>The library cannot require an incubator module without a warning for every user. And jdeps
 * fails on a jar whose class files use a module that it does not require, even if they are never
 * loaded. Where the kernels are class files, as in the build's own tests, the parent finds them.
 */
final class VectorLoader extends ChildLoader {
  private static final String PACKAGE = "org.dpqs.internal.primitive.vector.";

  private static @Nullable VectorLoader instance;

  private VectorLoader() {}

  /** A new object of a class in the vector package. Fails with a {@link LinkageError}. */
  static synchronized Object create(String simpleName) {
    instance = instance == null ? new VectorLoader() : instance;
    try {
      return instance.loadClass(PACKAGE.concat(simpleName)).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new LinkageError("cannot load the vector kernels: " + e, e);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    return define(name, "/META-INF/dpqs/", ".bin");
  }
}
