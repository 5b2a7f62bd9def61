package org.dpqs.jmh.measured;

import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Real words that every JDK has: the names of countries, languages and currencies, in every
 * language.
 */
final class Names {
  private static final String[] ALL = read();

  static final String[] LATIN =
      Stream.of(ALL).filter(s -> s.charAt(0) < 0x250).toArray(String[]::new);
  static final String[] OTHER =
      Stream.of(ALL).filter(s -> s.charAt(0) >= 0x250).toArray(String[]::new);
  static final String[] IN_ANY_CASE =
      Stream.of(LATIN).sorted(String.CASE_INSENSITIVE_ORDER).toArray(String[]::new);

  private Names() {}

  /** A copy, as if just read, of the name that stands where a rank does among n. */
  static String at(String[] sorted, long rank, int n) {
    return String.valueOf(sorted[(int) (rank * sorted.length / n)].toCharArray());
  }

  private static String[] read() {
    List<Locale> named =
        Stream.concat(
                Stream.of(Locale.getISOCountries())
                    .map(country -> Locale.forLanguageTag("und-" + country)),
                Stream.of(Locale.getISOLanguages()).map(Locale::forLanguageTag))
            .toList();
    return Stream.of(Locale.getAvailableLocales())
        .filter(in -> in.getCountry().isEmpty())
        .flatMap(
            in ->
                Stream.concat(
                    named.stream().map(locale -> locale.getDisplayName(in)),
                    Currency.getAvailableCurrencies().stream()
                        .map(currency -> currency.getDisplayName(in))))
        .filter(name -> !name.isEmpty())
        .distinct()
        .sorted()
        .toArray(String[]::new);
  }
}
