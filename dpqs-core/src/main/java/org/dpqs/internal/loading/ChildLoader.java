package org.dpqs.internal.loading;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.util.List;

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

  /** Defines a class and its helpers once more, in a new loader, and makes an object of it. */
  static Object copy(Class<?> original, List<String> helpers) throws ReflectiveOperationException {
    ChildLoader loader = new ChildLoader();
    for (String helper : helpers) {
      loader.define(helper, "/", ".class");
    }
    Class<?> copy = loader.define(original.getName(), "/", ".class");
    for (String helper : helpers) {
      Class.forName(helper, true, loader); // Linking takes memory too, and may fail only here.
    }
    Constructor<?> constructor = copy.getDeclaredConstructor();
    constructor.setAccessible(true);
    return constructor.newInstance();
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
