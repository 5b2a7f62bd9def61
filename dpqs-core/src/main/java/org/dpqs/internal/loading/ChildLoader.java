package org.dpqs.internal.loading;

import java.io.IOException;
import java.io.InputStream;

/** Defines classes from the library's resources, and lets them use its internal packages. */
@SuppressWarnings("this-escape") // The module of a loader exists once ClassLoader is constructed.
public class ChildLoader extends ClassLoader {
  protected ChildLoader() {
    super(ChildLoader.class.getClassLoader());
    Module library = ChildLoader.class.getModule();
    if (library.isNamed()) {
      for (String name : library.getPackages()) {
        library.addExports(name, getUnnamedModule());
      }
    }
  }

  /** Defines a class from the resource that has its path between a folder and a suffix. */
  protected final Class<?> define(String name, String folder, String suffix)
      throws ClassNotFoundException {
    String file = folder.concat(name.replace('.', '/')).concat(suffix);
    try (InputStream in = ChildLoader.class.getResourceAsStream(file)) {
      if (in == null) {
        throw new ClassNotFoundException(file);
      }
      byte[] bytes = in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length, ChildLoader.class.getProtectionDomain());
    } catch (IOException e) {
      throw new ClassNotFoundException(file, e);
    }
  }
}
