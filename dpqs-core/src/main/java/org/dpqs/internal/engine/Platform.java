package org.dpqs.internal.engine;

import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** What this JVM offers the vector engine and the hand-over. */
final class Platform {
  private static final String MODULE = "jdk.incubator.vector";

  /** The first JDK whose Vector API has {@code compress}. */
  private static final int MIN_JDK = 19;

  private Platform() {}

  /** Why vector code cannot even be loaded, or null if it now can. Cheap enough for a caller. */
  static @Nullable String obstacle() {
    if (Runtime.version().feature() < MIN_JDK) {
      return "this JDK's Vector API has no compress";
    }
    for (Module module : ModuleLayer.boot().modules()) { // findModule would start up streams.
      if (module.getName().equals(MODULE)) {
        // Not in module-info, where an incubator module would earn every user a compiler warning.
        Platform.class.getModule().addReads(module);
        return null;
      }
    }
    return "the JVM was started without --add-modules " + MODULE;
  }

  /** Why vector code is sure to be slow here, or null if it deserves a trial. */
  static @Nullable String handicap() {
    String mode = System.getProperty("java.vm.info", "");
    boolean noC2 =
        mode.contains("interpreted")
            || mode.contains("emulated-client")
            || option("UseCompiler", "true").equals("false")
            || (option("TieredCompilation", "false").equals("true")
                && !option("TieredStopAtLevel", "4").equals("4"));
    return noC2 ? "the JVM runs without its optimizing compiler" : null;
  }

  /** Asks HotSpot by reflection, as the library requires no module. */
  static String option(String name, String ifUnknown) {
    try {
      Class<?> type = Class.forName("com.sun.management.HotSpotDiagnosticMXBean");
      Object bean =
          Class.forName("java.lang.management.ManagementFactory")
              .getMethod("getPlatformMXBean", Class.class)
              .invoke(null, type);
      Method option = type.getMethod("getVMOption", String.class);
      return (String)
          option.getReturnType().getMethod("getValue").invoke(option.invoke(bean, name));
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      return ifUnknown;
    }
  }
}
