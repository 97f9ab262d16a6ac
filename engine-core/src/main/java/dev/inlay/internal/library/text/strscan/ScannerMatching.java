package dev.inlay.internal.library.text.strscan;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyMatch;
import dev.inlay.internal.runtime.RubyRegexp;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A StringScanner's ways to match, and what it tells of the last match. */
@Builtins(CoreClass.STRING_SCANNER)
final class ScannerMatching {
  private ScannerMatching() {}

  @Builtin("scan_full")
  static Object scanFully(
      Evaluation evaluation, Scanner self, Object pattern, boolean advance, boolean wantsText) {
    return self.seek(evaluation, pattern, true, advance)
        ? passed(evaluation, self, wantsText)
        : Nil.NIL;
  }

  @Builtin("search_full")
  static Object searchFully(
      Evaluation evaluation, Scanner self, Object pattern, boolean advance, boolean wantsText) {
    return self.seek(evaluation, pattern, false, advance)
        ? passed(evaluation, self, wantsText)
        : Nil.NIL;
  }

  private static Object passed(Evaluation evaluation, Scanner self, boolean wantsText) {
    return wantsText ? self.passed(evaluation) : Values.integer(self.passedBytes(evaluation));
  }

  @Builtin("scan")
  static Object scan(Evaluation evaluation, Scanner self, Object pattern) {
    return scanFully(evaluation, self, pattern, true, true);
  }

  @Builtin("skip")
  static Object skip(Evaluation evaluation, Scanner self, Object pattern) {
    return scanFully(evaluation, self, pattern, true, false);
  }

  @Builtin("check")
  static Object check(Evaluation evaluation, Scanner self, Object pattern) {
    return scanFully(evaluation, self, pattern, false, true);
  }

  @Builtin("match?")
  static Object matches(Evaluation evaluation, Scanner self, Object pattern) {
    return scanFully(evaluation, self, pattern, false, false);
  }

  @Builtin("scan_until")
  static Object scanUntil(Evaluation evaluation, Scanner self, Object pattern) {
    return searchFully(evaluation, self, pattern, true, true);
  }

  @Builtin("skip_until")
  static Object skipUntil(Evaluation evaluation, Scanner self, Object pattern) {
    return searchFully(evaluation, self, pattern, true, false);
  }

  @Builtin("check_until")
  static Object checkUntil(Evaluation evaluation, Scanner self, Object pattern) {
    return searchFully(evaluation, self, pattern, false, true);
  }

  @Builtin("exist?")
  static Object exists(Evaluation evaluation, Scanner self, Object pattern) {
    return searchFully(evaluation, self, pattern, false, false);
  }

  @Builtin("getch")
  static @Nullable String takeCharacter(Evaluation evaluation, Scanner self) {
    RubyString text = self.string(evaluation);
    int end =
        self.isAtEnd(evaluation)
            ? text.units()
            : Character.offsetByCodePoints(text.chars(), self.offset(evaluation), 1);
    return self.take(evaluation, Math.max(0, text.bytesBefore(end) - self.position(evaluation)));
  }

  @Builtin("get_byte")
  static @Nullable String takeByte(Evaluation evaluation, Scanner self) {
    return self.take(evaluation, 1);
  }

  @Builtin("scan_byte")
  static Object scanByte(Evaluation evaluation, Scanner self) {
    Object next = ScannerPosition.peekByte(evaluation, self);
    self.take(evaluation, 1);
    return next;
  }

  @Builtin("scan_integer")
  static Object scanInteger(Evaluation evaluation, Scanner self, Keywords keywords) {
    Object base =
        Objects.requireNonNullElse(
            keywords.allowOnly(evaluation, "base").get(evaluation, "base"), 10L);
    if (!base.equals(10L) && !base.equals(16L)) {
      throw Errors.argument(
          evaluation,
          "Unsupported integer base: " + Values.inspect(evaluation, base) + ", expected 10 or 16");
    }
    Object digits =
        scan(
            evaluation,
            self,
            RubyRegexp.of(evaluation, base.equals(10L) ? "[+-]?\\d+" : "[+-]?(?:0x)?\\h+", 0));
    return digits == Nil.NIL
        ? digits
        : evaluation.callBuiltin(CoreClass.STRING, "to_i", digits, base);
  }

  @Builtin("matched?")
  static boolean hasMatched(Scanner self) {
    return self.match != null;
  }

  @Builtin("matched")
  static Object matched(Evaluation evaluation, Scanner self) {
    return group(evaluation, self, 0L);
  }

  @Builtin("matched_size")
  static @Nullable Long matchedSize(Evaluation evaluation, Scanner self) {
    return matched(evaluation, self) instanceof RubyString text ? text.byteSize() : null;
  }

  @Builtin("[]")
  static Object group(Evaluation evaluation, Scanner self, Object group) {
    RubyMatch match = self.match;
    boolean named = group instanceof Symbol || group instanceof RubyString;
    if (match == null || (named && self.pattern == null)) {
      return Nil.NIL;
    }
    int number =
        named ? match.groupNamed(evaluation, group.toString()) : Coerce.toInt(evaluation, group);
    return match.group(evaluation, number < 0 ? number + match.size() : number);
  }

  @Builtin("values_at")
  static @Nullable RubyArray valuesAt(Evaluation evaluation, Scanner self, Object[] groups) {
    return self.match == null
        ? null
        : RubyArray.of(
            evaluation, Arrays.stream(groups).map(each -> group(evaluation, self, each)).toArray());
  }

  @Builtin("size")
  static @Nullable Integer size(Scanner self) {
    return self.match == null ? null : self.match.size();
  }

  @Builtin("captures")
  static @Nullable RubyArray captures(Evaluation evaluation, Scanner self) {
    return self.match == null ? null : self.match.groups(evaluation, 1);
  }

  @Builtin("named_captures")
  static RubyHash namedCaptures(Evaluation evaluation, Scanner self) {
    RubyHash captures = RubyHash.empty(evaluation);
    for (String name : self.pattern == null ? Set.<String>of() : self.pattern.names().keySet()) {
      RubyString key = RubyString.of(evaluation, name);
      captures.put(evaluation, key, group(evaluation, self, key));
    }
    return captures;
  }

  @Builtin("pre_match")
  static @Nullable RubyString before(Evaluation evaluation, Scanner self) {
    return self.match == null ? null : self.match.before(evaluation);
  }

  @Builtin("post_match")
  static @Nullable RubyString after(Evaluation evaluation, Scanner self) {
    return self.match == null ? null : self.match.after(evaluation);
  }
}
