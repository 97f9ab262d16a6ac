package dev.inlay.internal.library.text;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.BuiltinConstant;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.RubyRegexp;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The three encodings that a script may name. Every String is Unicode text all the same. */
@Builtins(CoreClass.ENCODING)
final class Encodings {
  private static final List<String> UTF_8 =
      List.of("UTF-8", "CP65001", "locale", "external", "filesystem");
  private static final List<String> ASCII = List.of("US-ASCII", "ASCII", "ANSI_X3.4-1968", "646");
  private static final List<String> BINARY = List.of("ASCII-8BIT", "BINARY");

  private final List<Encoding> all = new ArrayList<>();

  private Encodings(RubyClass type) {
    for (List<String> names : List.of(BINARY, UTF_8, ASCII)) {
      all.add(new Encoding(type, names));
    }
  }

  static final class Encoding extends RubyObject {
    private final List<String> names;

    private Encoding(RubyClass type, List<String> names) {
      super(type);
      this.names = names;
      freeze();
    }

    boolean isUnicode() {
      return names.equals(UTF_8);
    }
  }

  private static List<Encoding> all(Evaluation evaluation) {
    RubyClass type = evaluation.realm().type(CoreClass.ENCODING);
    return evaluation.realm().state(Encodings.class, () -> new Encodings(type)).all;
  }

  /** The encoding that an Encoding or a name stands for. Raises for those that are left out. */
  static Encoding named(Evaluation evaluation, Object value) {
    if (value instanceof Encoding encoding) {
      return encoding;
    }
    String name = Coerce.toText(evaluation, value);
    for (Encoding encoding : all(evaluation)) {
      if (encoding.names.stream().anyMatch(name::equalsIgnoreCase)) {
        return encoding;
      }
    }
    throw leftOut(evaluation, name);
  }

  private static RubyError leftOut(Evaluation evaluation, String name) {
    return Errors.leftOut(
        evaluation,
        "The encoding " + name,
        "a String is Unicode text; have the host decode and encode it");
  }

  @BuiltinConstant("BINARY")
  static Encoding binary(Evaluation evaluation) {
    return all(evaluation).get(0);
  }

  @BuiltinConstant("ASCII_8BIT")
  static Encoding eightBit(Evaluation evaluation) {
    return binary(evaluation);
  }

  @BuiltinConstant("UTF_8")
  static Encoding unicode(Evaluation evaluation) {
    return all(evaluation).get(1);
  }

  @BuiltinConstant("US_ASCII")
  static Encoding ascii(Evaluation evaluation) {
    return all(evaluation).get(2);
  }

  @BuiltinConstant("ASCII")
  static Encoding plainAscii(Evaluation evaluation) {
    return ascii(evaluation);
  }

  @Builtin(value = "const_missing", singleton = true)
  @SuppressWarnings("DoNotCallSuggester") // Scripts call it.
  static void missing(Evaluation evaluation, Object self, Symbol name) {
    throw leftOut(evaluation, name.name());
  }

  @Builtin(value = "find", singleton = true)
  static Encoding find(Evaluation evaluation, Object self, Object name) {
    return named(evaluation, name);
  }

  @Builtin(value = "list", singleton = true)
  static RubyArray list(Evaluation evaluation, Object self) {
    return RubyArray.copyOf(evaluation, all(evaluation));
  }

  @Builtin(value = "default_external", singleton = true)
  static Encoding external(Evaluation evaluation, Object self) {
    return unicode(evaluation);
  }

  @Builtin(value = "default_internal", singleton = true)
  static Object internal(Object self) {
    return Nil.NIL;
  }

  /** Any encoding that is here makes no difference as a default. */
  @Builtin(
      value = {"default_external=", "default_internal="},
      singleton = true)
  static void checkDefault(Evaluation evaluation, Object self, Object encoding) {
    if (encoding != Nil.NIL) {
      named(evaluation, encoding);
    }
  }

  @Builtin(value = "compatible?", singleton = true)
  static @Nullable Encoding compatible(
      Evaluation evaluation, Object self, Object first, Object second) {
    return hasEncoding(first) && hasEncoding(second) ? unicode(evaluation) : null;
  }

  private static boolean hasEncoding(Object value) {
    return value instanceof RubyString
        || value instanceof Symbol
        || value instanceof RubyRegexp
        || value instanceof Encoding;
  }

  @Builtin(
      value = "encoding",
      on = {CoreClass.STRING, CoreClass.SYMBOL, CoreClass.REGEXP})
  static Encoding of(Evaluation evaluation, Object self) {
    return unicode(evaluation);
  }

  @Builtin({"name", "to_s"})
  static String name(Encoding self) {
    return self.names.get(0);
  }

  @Builtin("names")
  static RubyArray names(Evaluation evaluation, Encoding self) {
    return RubyArray.of(
        evaluation, self.names.stream().map(name -> RubyString.frozen(evaluation, name)).toArray());
  }

  @Builtin("inspect")
  static String inspect(Encoding self) {
    return "#<Encoding:" + (self.names.equals(BINARY) ? "BINARY (ASCII-8BIT)" : name(self)) + ">";
  }

  @Builtin("ascii_compatible?")
  static boolean isAsciiCompatible(Encoding self) {
    return true;
  }

  @Builtin("dummy?")
  static boolean isDummy(Encoding self) {
    return false;
  }
}
