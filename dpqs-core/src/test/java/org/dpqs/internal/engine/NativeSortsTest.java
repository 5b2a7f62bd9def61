package org.dpqs.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NativeSortsTest {
  @ParameterizedTest
  @CsvSource({
    "AuthenticAMD, 25, 3, 4",
    "AuthenticAMD, 25, 2, 4",
    "AuthenticAMD, 26, 3, 8",
    "AuthenticAMD, 26, 2, 4",
    "GenuineIntel, 6, 3, 8",
    "GenuineIntel, 6, 1, -1"
  })
  void longsNeedAvx512AndAnotherProcessorThanAmdFamily25(
      String maker, int family, int useAvx, int widest) {
    String cpuInfo =
        "processor\t: 0\nvendor_id\t: " + maker + "\ncpu family\t: " + family + "\nmodel\t\t: 25\n";
    assertEquals(widest, NativeSorts.widestFor(useAvx, cpuInfo));
  }
}
