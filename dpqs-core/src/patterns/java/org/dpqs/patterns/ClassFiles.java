package org.dpqs.patterns;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Real data that every JDK has: the names and sizes of its own class files. */
public final class ClassFiles {
  private record ClassFile(String name, long size) {}

  private static final List<ClassFile> ALL = read();
  private static final long[] SIZES = ALL.stream().mapToLong(ClassFile::size).toArray();

  private ClassFiles() {}

  /** Every name, such as {@code java/util/Arrays.class}, in a seeded random order. */
  public static String[] shuffledNames(long seed) {
    List<String> names = new ArrayList<>(names());
    Collections.shuffle(names, new Random(seed));
    return names.toArray(new String[0]);
  }

  static List<String> names() {
    return ALL.stream().map(ClassFile::name).toList();
  }

  static long[] sizes() {
    return SIZES;
  }

  private static List<ClassFile> read() {
    Path modules = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules");
    try (Stream<Path> walk = Files.walk(modules)) {
      List<ClassFile> files = new ArrayList<>();
      for (Path path : walk.filter(p -> p.toString().endsWith(".class")).sorted().toList()) {
        String belowModule = path.subpath(2, path.getNameCount()).toString();
        files.add(new ClassFile(belowModule, Files.size(path)));
      }
      return files;
    } catch (IOException e) {
      throw new UncheckedIOException("cannot list the class files in jrt:/", e);
    }
  }
}
