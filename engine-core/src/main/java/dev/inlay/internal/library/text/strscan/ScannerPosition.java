package dev.inlay.internal.library.text.strscan;

import dev.inlay.internal.library.text.StringBytes;
import dev.inlay.internal.library.text.StringQuoting;
import dev.inlay.internal.library.text.TextBuilder;
import dev.inlay.internal.runtime.Allocator;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.BuiltinConstant;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import org.jspecify.annotations.Nullable;

/** A StringScanner's string, and its position in it. */
@Builtins(CoreClass.STRING_SCANNER)
final class ScannerPosition {
  private static final int SHOWN_BYTES = 5;

  private ScannerPosition() {}

  @BuiltinConstant("Version")
  static RubyString version(Evaluation evaluation) {
    return RubyString.frozen(evaluation, "3.1.2");
  }

  @Allocator
  static Scanner allocate(Evaluation evaluation, RubyClass type) {
    return evaluation.budget().track(new Scanner(type), 64);
  }

  @Builtin("initialize")
  static void initialize(
      Evaluation evaluation, Scanner self, RubyString string, @Nullable Object options) {
    Object fixed =
        options instanceof RubyHash given ? given.get(evaluation, Symbol.of("fixed_anchor")) : null;
    self.fixedAnchor = fixed != null && Values.isTruthy(fixed);
    self.start(string);
  }

  @Builtin("initialize_copy")
  static Scanner initializeCopy(Evaluation evaluation, Scanner self, Object original) {
    if (!(original instanceof Scanner scanner)) {
      throw Errors.wrongType(evaluation, original, "StringScanner");
    }
    self.copyFrom(scanner);
    return self;
  }

  @Builtin(value = "must_C_version", singleton = true)
  static Object requireNativeVersion(Object self) {
    return self;
  }

  @Builtin("fixed_anchor?")
  static boolean hasFixedAnchor(Scanner self) {
    return self.fixedAnchor;
  }

  @Builtin("string")
  static RubyString string(Evaluation evaluation, Scanner self) {
    return self.string(evaluation);
  }

  @Builtin("string=")
  static RubyString setString(Scanner self, RubyString string) {
    self.start(string);
    return string;
  }

  @Builtin({"concat", "<<"})
  static Scanner append(Evaluation evaluation, Scanner self, String more) {
    self.string(evaluation).append(evaluation, more);
    return self;
  }

  @Builtin({"pos", "pointer"})
  static long position(Evaluation evaluation, Scanner self) {
    return self.position(evaluation);
  }

  @Builtin({"pos=", "pointer="})
  static long setPosition(Evaluation evaluation, Scanner self, long index) {
    long size = self.string(evaluation).byteSize();
    long position = index < 0 ? index + size : index;
    if (position < 0 || position > size) {
      throw Errors.range(evaluation, "index out of range");
    }
    self.moveTo(evaluation, position);
    return position;
  }

  @Builtin("charpos")
  static int index(Evaluation evaluation, Scanner self) {
    return self.string(evaluation).indexAt(self.offset(evaluation));
  }

  @Builtin("reset")
  static Scanner reset(Evaluation evaluation, Scanner self) {
    self.start(self.string(evaluation));
    return self;
  }

  @Builtin("terminate")
  static Scanner terminate(Evaluation evaluation, Scanner self) {
    reset(evaluation, self).moveTo(evaluation, self.string(evaluation).byteSize());
    return self;
  }

  @Builtin("unscan")
  static Scanner unscan(Evaluation evaluation, Scanner self) {
    if (self.match == null) {
      throw Errors.of(
          evaluation, CoreClass.SCAN_ERROR, "unscan failed: previous match record not exist");
    }
    self.moveBack();
    return self;
  }

  @Builtin({"beginning_of_line?", "bol?"})
  static boolean isAtLineStart(Evaluation evaluation, Scanner self) {
    int offset = self.offset(evaluation);
    return offset == 0 || self.string(evaluation).chars().charAt(offset - 1) == '\n';
  }

  @Builtin("eos?")
  static boolean isAtEnd(Evaluation evaluation, Scanner self) {
    return self.isAtEnd(evaluation);
  }

  @Builtin("rest?")
  static boolean hasRest(Evaluation evaluation, Scanner self) {
    return !self.isAtEnd(evaluation);
  }

  @Builtin("rest")
  static String rest(Evaluation evaluation, Scanner self) {
    return peek(evaluation, self, Long.MAX_VALUE);
  }

  @Builtin("rest_size")
  static long restSize(Evaluation evaluation, Scanner self) {
    return self.string(evaluation).byteSize() - self.position(evaluation);
  }

  @Builtin("peek")
  static String peek(Evaluation evaluation, Scanner self, long count) {
    if (count < 0) {
      throw Errors.argument(evaluation, "negative string size (or size too big)");
    }
    long start = self.position(evaluation);
    return StringBytes.between(
        evaluation,
        self.string(evaluation),
        start,
        start + Math.min(count, restSize(evaluation, self)));
  }

  @Builtin("peek_byte")
  static Object peekByte(Evaluation evaluation, Scanner self) {
    return evaluation.callBuiltin(
        CoreClass.STRING, "getbyte", self.string(evaluation), self.position(evaluation));
  }

  @Builtin("inspect")
  static String inspect(Evaluation evaluation, Scanner self) {
    String opening = "#<" + Errors.className(evaluation, self);
    if (!self.isInitialized() || self.isAtEnd(evaluation)) {
      return opening + (self.isInitialized() ? " fin>" : " (uninitialized)>");
    }
    long at = self.position(evaluation);
    long size = self.string(evaluation).byteSize();
    String behind =
        at == 0
            ? ""
            : (at > SHOWN_BYTES ? " \"..." : " \"")
                + dump(evaluation, self, Math.max(0, at - SHOWN_BYTES), at)
                + "\"";
    String ahead =
        dump(evaluation, self, at, Math.min(size, at + SHOWN_BYTES))
            + (size - at > SHOWN_BYTES ? "..." : "");
    return opening + " " + at + "/" + size + behind + " @ \"" + ahead + "\">";
  }

  private static String dump(Evaluation evaluation, Scanner self, long start, long end) {
    TextBuilder shown = new TextBuilder(evaluation);
    for (long position = start; position < end; position++) {
      int code =
          Coerce.toInt(
              evaluation,
              evaluation.callBuiltin(
                  CoreClass.STRING, "getbyte", self.string(evaluation), position));
      if (code < 0x7F) {
        String quoted = StringQuoting.quote(evaluation, Character.toString(code), true);
        shown.add(quoted, 1, quoted.length() - 1);
      } else {
        shown.add("\\x").hex(code, 2);
      }
    }
    return shown.toString();
  }
}
