package org.dpqs;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.Tag;

/**
 * The tags of the tests that CI runs again in another set-up. JUnit and jqwik each read their own.
 */
public final class Again {
  private Again() {}

  /** What depends on the JDK's comparators, lists and streams, on JDK 25. */
  @Tag("objects-on-25")
  @net.jqwik.api.Tag("objects-on-25")
  @Retention(RetentionPolicy.RUNTIME)
  public @interface ObjectsOn25 {}

  /** What reads the JDK's comparators and collators, on JDK 21. */
  @Tag("keys-on-21")
  @net.jqwik.api.Tag("keys-on-21")
  @Retention(RetentionPolicy.RUNTIME)
  public @interface KeysOn21 {}

  /** The contracts under {@code -Ddpqs.plain=true}. */
  @Tag("plain")
  @net.jqwik.api.Tag("plain")
  @Retention(RetentionPolicy.RUNTIME)
  public @interface Plain {}

  /** What depends on the JDK's compiler and on what a JVM offers, on JDK 25. */
  @Tag("jvm-on-25")
  @net.jqwik.api.Tag("jvm-on-25")
  @Retention(RetentionPolicy.RUNTIME)
  public @interface JvmOn25 {}

  /** With the vector engine, at the width of the processor. */
  @Tag("vectors")
  @net.jqwik.api.Tag("vectors")
  @Retention(RetentionPolicy.RUNTIME)
  public @interface Vectors {}

  /** With the vector engine, at each narrower width. */
  @Tag("narrow-vectors")
  @net.jqwik.api.Tag("narrow-vectors")
  @Retention(RetentionPolicy.RUNTIME)
  public @interface NarrowVectors {}
}
