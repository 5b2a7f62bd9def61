package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Comparators;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.management.ClassLoadingMXBean;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dpqs.internal.loading.Copies;
import org.dpqs.internal.object.stable.Loops;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hosts that restrict what a library may do, or that load and unload code. */
class HostTest {
  private static URL locationOf(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }

  /** Loads the library and the tests anew, and fails to read any resource if there is an error. */
  private static URLClassLoader isolated(Error onRead, AtomicInteger reads) {
    URL[] path = {locationOf(DualPivot.class), locationOf(HostTest.class)};
    return new URLClassLoader(path, ClassLoader.getPlatformClassLoader()) {
      @Override
      public InputStream getResourceAsStream(String name) {
        reads.incrementAndGet();
        if (onRead != null) {
          throw onRead;
        }
        return super.getResourceAsStream(name);
      }
    };
  }

  private static void sortIn(URLClassLoader loader) throws Exception {
    try (loader) {
      ((Runnable) loader.loadClass(EverySort.class.getName()).getConstructor().newInstance()).run();
    }
  }

  @Test
  @DisabledIfSystemProperty(named = "dpqs.plain", matches = "true", disabledReason = "no copies")
  @Tag("thorough")
  void aCopyThatCannotBeMadeIsDoneWithout() throws Exception {
    for (Error error : List.of(new Error("no resources here"), new OutOfMemoryError("Metaspace"))) {
      AtomicInteger reads = new AtomicInteger();
      sortIn(isolated(error, reads));
      assertTrue(reads.get() > 0);
    }
  }

  private static void assertCollectedAfterSorting(Supplier<URLClassLoader> newLoader)
      throws Exception {
    URLClassLoader loader = newLoader.get();
    try {
      sortIn(loader);
      for (int i = 0; i < 3; i++) { // Clears what the JDK holds softly, which can leave a trace.
        Thread.sleep(10);
        System.gc();
      }
    } finally {
      Reference.reachabilityFence(loader);
    }
    WeakReference<?> reference = new WeakReference<>(loader);
    loader = null;
    for (int i = 0; i < 300 && reference.get() != null; i++) {
      Thread.sleep(100); // A class stays while the JIT is at work on it.
      System.gc();
    }
    assertNull(reference.get());
  }

  /** Loads only the user's code anew, which then shares the library with other users. */
  private static URLClassLoader userLoader() {
    return new URLClassLoader(new URL[] {locationOf(HostTest.class)}, null) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        return name.startsWith(EverySort.class.getName())
            ? super.findClass(name)
            : DualPivot.class.getClassLoader().loadClass(name);
      }
    };
  }

  /** Has no state, so that a test can make any number of classes out of it. */
  static final class Template implements Comparator<Long> {
    @Override
    public int compare(Long x, Long y) {
      return Long.compare(x, y);
    }
  }

  @SuppressWarnings("unchecked")
  private static Comparator<Long> ofANewClass() throws Exception {
    try (InputStream in = Template.class.getResourceAsStream("HostTest$Template.class")) {
      Class<?> type =
          MethodHandles.lookup().defineHiddenClass(in.readAllBytes(), true).lookupClass();
      return (Comparator<Long>) type.getDeclaredConstructor().newInstance();
    }
  }

  private static void sortAsABusyClass(Comparator<Long> c) {
    Busy.earn(c.getClass());
    DualPivot.sort(LongStream.of(Pattern.RANDOM.longs(2_000, 1)).boxed().toArray(Long[]::new), c);
  }

  private static void sortByClassesAndDropThem() throws Exception {

    ClassLoadingMXBean classes = ManagementFactory.getClassLoadingMXBean();
    sortAsABusyClass(ofANewClass());
    int start = classes.getLoadedClassCount();
    for (int round = 0; round < 250; round++) {
      sortAsABusyClass(ofANewClass());
      if (round % 10 == 0) {
        System.gc();
      }
    }
    assertTrue(
        classes.getTotalLoadedClassCount() > start + 4 * Copies.LIMIT * 10,
        "copies that are gone make room for new ones");
    for (int i = 0; i < 100 && classes.getLoadedClassCount() > start + 100; i++) {
      Thread.sleep(50); // A class stays while the JIT is at work on it.
      System.gc();
    }
    assertTrue(classes.getLoadedClassCount() <= start + 100, "the copies are gone");
  }

  private static void sortByClassesAndKeepThem() throws Exception {

    List<Comparator<Long>> alive = new ArrayList<>();
    for (int i = 0; i < 150; i++) {
      alive.add(ofANewClass());
      sortAsABusyClass(alive.get(i));
    }
    Set<Class<?>> loops = new HashSet<>();
    alive.forEach(c -> loops.add(Loops.COPIES.codeFor(c.getClass()).getClass()));
    assertEquals(Copies.LIMIT + 1, loops.size(), "the copies, and the shared code");
  }

  private static void sortWithoutKernels() throws Exception {
    URL[] path = {locationOf(DualPivot.class)};
    try (URLClassLoader loader =
        new URLClassLoader(path, ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            if (name.contains(".vector.")) {
              throw new ClassNotFoundException(name);
            }
            return super.findClass(name);
          }

          @Override
          public InputStream getResourceAsStream(String name) {
            return null;
          }
        }) {
      Class<?> dualPivot = loader.loadClass(DualPivot.class.getName());
      int[] a = Pattern.RANDOM.ints(1_000, 1);
      for (Executable call :
          List.<Executable>of(
              () -> dualPivot.getMethod("sort", int[].class).invoke(null, a),
              () -> dualPivot.getMethod("engineInfo").invoke(null))) {
        Throwable thrown = assertThrows(InvocationTargetException.class, call).getCause();
        assertEquals(IllegalStateException.class, thrown.getClass());
        assertTrue(
            thrown.getMessage().contains("META-INF/dpqs") && thrown.getCause() != null,
            thrown.getMessage());
      }
      loader
          .loadClass(CountQuicksort.class.getName())
          .getMethod("sort", int[].class)
          .invoke(null, a);
      assertArrayEquals(IntStream.of(a).sorted().toArray(), a);
    }
  }

  private static void sortOnThisThreadAlone() {
    sortOnThisThreadAlone(100_000);
  }

  private static void sortOnThisThreadAlone(int n) {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    DualPivot.parallelSort(
        Item.of(Pattern.RANDOM, n),
        (x, y) -> {
          threads.add(Thread.currentThread());
          return x.compareTo(y);
        });
    assertEquals(Set.of(Thread.currentThread()), threads);
  }

  private static void sortUnderTheLockOfACollator() {
    Collator collator = Collator.getInstance(Locale.US);
    String[] names =
        LongStream.of(Pattern.RANDOM.longs(20_000, 1))
            .mapToObj(Long::toHexString)
            .toArray(String[]::new);
    synchronized (collator) {
      DualPivot.parallelSort(names, collator);
    }
    assertTrue(Comparators.isInOrder(List.of(names), collator));
  }

  @SuppressWarnings("JavaUtilDate")
  private static void sortDatesOnThisThreadAlone() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    Date[] dates = new Date[100_000];
    for (int i = 0; i < dates.length; i++) {
      dates[i] =
          new Date(i * 7_919L % dates.length) {
            @Override
            public int compareTo(Date other) {
              threads.add(Thread.currentThread());
              return super.compareTo(other);
            }
          };
    }
    dates[0] = new Date(0);
    DualPivot.parallelSort(dates);
    assertEquals(Set.of(Thread.currentThread()), threads);
  }

  /** The programs that the tests start. */
  static final class Child {
    private Child() {}

    public static void main(String[] args) throws Exception {
      switch (args[0]) {
        case "unload" -> {
          assertCollectedAfterSorting(HostTest::userLoader);
          assertCollectedAfterSorting(() -> isolated(null, new AtomicInteger()));
        }
        case "drop" -> sortByClassesAndDropThem();
        case "keep" -> sortByClassesAndKeepThem();
        case "plain" -> {
          AtomicInteger reads = new AtomicInteger();
          sortIn(isolated(null, reads));
          DualPivot.warmUp();
          assertEquals(0, reads.get());
          assertTrue(
              Thread.getAllStackTraces().keySet().stream()
                  .noneMatch(t -> t.getName().startsWith("dpqs")));
          System.out.println(DualPivot.engineInfo());
        }
        case "no-kernels" -> sortWithoutKernels();
        case "initializer" -> System.out.println(Initializer.RESULT);
        case "two-processors" -> {
          sortOnThisThreadAlone();
          sortUnderTheLockOfACollator();
          sortDatesOnThisThreadAlone();
        }
        case "three-processors" -> {
          sortOnThisThreadAlone(8_192);
          assertEquals(
              Set.of("caller", ForkJoinPool.commonPool()), ParallelSortTest.poolsOfTwoThreads());
        }
        case "after-async" -> {
          sortOnThisThreadAlone();
          CompletableFuture.runAsync(HostTest::sortOnThisThreadAlone).join();
          sortOnThisThreadAlone();
        }
        default -> new EverySort().run();
      }
      System.out.println("done");
    }
  }

  /** Another thread that calls the lambda would wait for this class, which waits for it. */
  static final class Initializer {
    static final String RESULT;

    static {
      DualPivot.parallelSort(Item.of(Pattern.RANDOM, 200_000), (x, y) -> x.compareTo(y));
      DualPivot.parallelSort(Pattern.RANDOM.ints(1_000_000, 1));
      ForkJoinPool pool = ForkJoinPool.commonPool();
      RESULT = pool.getPoolSize() + " threads, " + pool.getQueuedSubmissionCount() + " queued";
    }

    private Initializer() {}
  }

  @Test
  @EnabledForJreRange(minVersion = 19, disabledReason = "no compress")
  @Again.JvmOn25
  void aForcedVectorEngineWithoutItsKernelsIsExplained() throws Exception {
    assertTrue(
        ChildJvm.run(
                Child.class,
                "no-kernels",
                "--add-modules=jdk.incubator.vector",
                "-Ddpqs.engine=vector")
            .contains("done"));
  }

  @Test
  @Tag("thorough")
  @Again.JvmOn25
  void aCopyGoesWhenItsClassGoes() throws Exception {
    assertEquals(
        "done",
        ChildJvm.run(
                Child.class, "drop", "-XX:MaxMetaspaceSize=16m", "-XX:SoftRefLRUPolicyMSPerMB=0")
            .strip());
  }

  @Test
  @Tag("thorough")
  void onlySoManyCopiesAreAlive() throws Exception {
    assertEquals("done", ChildJvm.run(Child.class, "keep", "-XX:MaxMetaspaceSize=12m").strip());
  }

  @Test
  @Again.JvmOn25
  void aPlainLibraryDefinesNoClassAndStartsNoThread() throws Exception {
    String output =
        ChildJvm.run(
            Child.class, "plain", "-Ddpqs.plain=true", "--add-modules=jdk.incubator.vector");
    assertTrue(output.contains("long: scalar (ruled out by -Ddpqs.plain)"), output);
  }

  @Test
  @Tag("thorough")
  void noClassLoaderIsPinned() throws Exception {
    // The JDK itself holds on softly, through its caches of method handles.
    assertEquals(
        "done", ChildJvm.run(Child.class, "unload", "-XX:SoftRefLRUPolicyMSPerMB=0").strip());
  }

  @Test
  @EnabledForJreRange(maxVersion = 23, disabledReason = "no security manager")
  void sortsUnderTheDefaultSecurityManager() throws Exception {
    assertTrue(ChildJvm.run(Child.class, "sort", "-Djava.security.manager").contains("done"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-XX:ActiveProcessorCount=1",
        "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0"
      })
  void parallelSortStaysOnTheCallersThread(String flag) throws Exception {
    String output = ChildJvm.run(Child.class, "initializer", flag);
    assertTrue(output.startsWith("0 threads, 0 queued"), output);
  }

  @Test
  @Again.JvmOn25
  void aPoolThatWasTurnedOffStaysOffWhenTheJdkEnlargesIt() throws Exception {
    String flag = "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0";
    assertEquals("done", ChildJvm.run(Child.class, "after-async", flag).strip());
  }

  @ParameterizedTest
  @CsvSource({"two-processors, 2", "three-processors, 3"})
  void aComparatorRunsOnOtherThreadsOnlyWhereTheJdksWould(String program, int processors)
      throws Exception {
    assertEquals(
        "done",
        ChildJvm.run(Child.class, program, "-XX:ActiveProcessorCount=" + processors).strip());
  }
}
