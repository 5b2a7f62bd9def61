package org.dpqs.jmh.model;

import java.util.Arrays;
import java.util.List;

/** The JVM set-ups that are measured, in the order of the tables and charts. */
public enum Jvm {
  JDK_17("JDK 17", ""),
  JDK_25("JDK 25", ""),
  JDK_25_PLAIN("JDK 25, plain", "-Ddpqs.plain=true"),
  JDK_25_AVX2("JDK 25, AVX2", "-XX:UseAVX=2"),
  VECTOR("JDK 25 + vector", "--add-modules=jdk.incubator.vector"),
  VECTOR_AVX2("JDK 25 + vector, AVX2", "--add-modules=jdk.incubator.vector -XX:UseAVX=2");

  public static final List<Jvm> MAIN = List.of(JDK_17, JDK_25, VECTOR);
  public static final List<Jvm> NO_FLAGS = List.of(JDK_17, JDK_25);

  /** Those whose flags do not concern vectors, which matter only to the sorts of primitives. */
  static final List<Jvm> SCALAR = List.of(JDK_17, JDK_25, JDK_25_PLAIN);

  static final List<Jvm> WITH_TRICKS = List.of(JDK_17, JDK_25, JDK_25_AVX2, VECTOR, VECTOR_AVX2);

  public final String label;
  private final String flags;

  Jvm(String label, String flags) {
    this.label = label;
    this.flags = flags;
  }

  public List<String> flags() {
    return Arrays.stream(flags.split(" ")).filter(flag -> !flag.isEmpty()).toList();
  }
}
