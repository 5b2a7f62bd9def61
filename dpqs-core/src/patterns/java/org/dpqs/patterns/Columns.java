package org.dpqs.patterns;

import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** Real columns from the files of the running JDK, each in the order in which it is stored. */
final class Columns {
  /** Where each class would start in a file per package. */
  static final long[] CLASS_OFFSETS = classOffsets();

  static final long[] NAME_CHARACTERS =
      ClassFiles.names().stream()
          .flatMapToInt(String::chars)
          .asLongStream()
          .limit(1 << 20)
          .toArray();

  /** In minutes since 1970, zone after zone. */
  static final long[] ZONE_TRANSITIONS = transitions(t -> t.toEpochSecond() / 60);

  /** In seconds from UTC, after each transition. */
  static final long[] ZONE_OFFSETS = transitions(t -> t.getOffsetAfter().getTotalSeconds());

  /** The upper case of each letter before the Chinese ideographs. */
  static final long[] UPPER_CASE =
      IntStream.range(0, 0x3400)
          .filter(Character::isLetter)
          .mapToLong(Character::toUpperCase)
          .toArray();

  private Columns() {}

  private static long[] classOffsets() {
    List<String> names = ClassFiles.names();
    long[] offsets = new long[names.size()];
    for (int i = 1; i < offsets.length; i++) {
      boolean samePackage = folder(names.get(i)).equals(folder(names.get(i - 1)));
      offsets[i] = samePackage ? offsets[i - 1] + ClassFiles.sizes()[i - 1] : 0;
    }
    return offsets;
  }

  private static String folder(String name) {
    return name.substring(0, name.lastIndexOf('/') + 1);
  }

  private static long[] transitions(ToLongFunction<ZoneOffsetTransition> column) {
    return ZoneId.getAvailableZoneIds().stream()
        .sorted()
        .flatMap(zone -> ZoneId.of(zone).getRules().getTransitions().stream())
        .mapToLong(column)
        .toArray();
  }
}
