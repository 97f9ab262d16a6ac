package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A script file gives the same result however it was saved, and whatever the default charset. */
class SavedFilesTest extends OnBothTiers {
  private static final String SCRIPT =
      "note = <<~TEXT\n  café\n  5 €\nTEXT\n=begin\n=end\n$result = note + \\\n  \"a\nb\"";

  @TempDir Path folder;

  private Object load(String text, String charset) throws IOException {
    Files.write(folder.resolve("rule.rb"), text.getBytes(charset));
    return builder().requirePath(folder.toString()).build().eval("require 'rule'; $result");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      UTF-8        | ''
      UTF-8        | <mark>
      UTF-16LE     | <mark>
      UTF-16BE     | <mark>
      UTF-32LE     | <mark>
      UTF-16LE     | <mark># coding: utf-8<end>
      UTF-8        | <mark>#!/usr/bin/env ruby<end>
      UTF-8        | '# encoding: binary<end>'
      UTF-8        | '# Rounding and coding rules<end>'
      UTF-8        | '# Prices<end># coding: windows-1252<end>'
      windows-1252 | '# coding: Windows-1252<end>'
      ISO-8859-15  | '#!/usr/bin/env ruby<end># -*- mode: ruby; coding: iso-8859-15-dos -*-<end>'
      windows-1252 | '# vim: set fileencoding=cp1252 :<end>'
      """)
  void encodingsAndLineEndsChangeNothing(String charset, String header) throws IOException {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      for (String ending : List.of("", "\n")) {
        String text = header.replace("<mark>", "\uFEFF").replace("<end>", "\n") + SCRIPT + ending;
        assertThat(load(text.replace("\n", lineEnd), charset)).isEqualTo("café\n5 €\na\nb");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      windows-1252 | ''                   | rule.rb:3:6: the byte 0xE9 is not valid UTF-8
      UTF-8        | '# coding: us-ascii' | rule.rb:3:6: the byte 0xC3 is not valid US-ASCII
      UTF-8        | '# coding: klingon'  | rule.rb:1:3: unknown encoding name 'klingon'
      UTF-8        | '# coding: utf-16'   | the file is not in UTF-16
      UTF-16LE     | ''                   | UTF-16 without a byte order mark
      UTF-16BE     | ''                   | UTF-16 without a byte order mark
      UTF-8        | a = “b”              | rule.rb:1:5: found the curly quote
      UTF-8        | a =\u00A01           | rule.rb:1:4: found a no-break space
          UTF-8        | a =\u20071           | rule.rb:1:4: found a no-break space (U+2007)
          UTF-8        | a = 1; \uFEFFb = 2    | rule.rb:1:8: found a no-break space (U+FEFF)
          UTF-8        | 'a = 1 \\ '           | rule.rb:1:7: unexpected space after a backslash
      """)
  void whatCannotBeReadIsNamedWithItsPlace(String charset, String firstLine, String message) {
    assertThatThrownBy(() -> load(firstLine + "\n" + SCRIPT, charset))
        .hasMessageContaining(message);
  }

  @Test
  void aHugeFileIsRefused() {
    assertThatThrownBy(() -> load("#".repeat(5_000_000), "UTF-8"))
        .hasMessageContaining("longer than 1000000 characters");
  }
}
