package dev.inlay.internal.library.time;

import java.util.stream.Stream;

/** The eras by which JIS X 0301 counts years. A date names one by its initial. */
enum JapaneseEra {
  MEIJI(1867, 2_405_160),
  TAISHO(1911, 2_419_614),
  SHOWA(1925, 2_424_875),
  HEISEI(1988, 2_447_535),
  REIWA(2018, 2_458_605);

  final long yearZero;

  /** The first day that is written in it. Meiji's is when Japan took up the Gregorian calendar. */
  final long firstDay;

  JapaneseEra(long yearZero, long firstDay) {
    this.yearZero = yearZero;
    this.firstDay = firstDay;
  }

  /** Without an initial, a date is in Heisei. */
  static JapaneseEra of(String initial) {
    return Stream.of(values())
        .filter(era -> era.name().substring(0, 1).equalsIgnoreCase(initial))
        .findFirst()
        .orElse(HEISEI);
  }
}
