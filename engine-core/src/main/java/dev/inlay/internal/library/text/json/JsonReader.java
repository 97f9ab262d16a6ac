package dev.inlay.internal.library.text.json;

import dev.inlay.internal.library.text.StringNumbers;
import dev.inlay.internal.library.text.TextBuilder;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Parses JSON text into script values. Comments are allowed, as in CRuby's parser. */
@Builtins(CoreClass.JSON)
final class JsonReader {
  private static final int SHOWN_BYTES = 32;

  private final Evaluation evaluation;
  private final String text;
  private final RubyHash options;
  private final long maxNesting;
  private final boolean symbolizes;
  private final boolean freezes;
  private final @Nullable Object objectClass;
  private final @Nullable Object arrayClass;
  private final @Nullable Object decimalClass;
  private final Map<String, Object> keys = new HashMap<>();
  private int offset;

  /** Where an error points: at the innermost element of an array, or else at the whole document. */
  private int blamed;

  private JsonReader(Evaluation evaluation, String text, RubyHash options) {
    this.evaluation = evaluation;
    this.text = text;
    this.options = options;
    Object limit = options.get(evaluation, Symbol.of("max_nesting"));
    maxNesting =
        limit == null ? 100 : Values.isTruthy(limit) ? Coerce.toLong(evaluation, limit) : 0;
    symbolizes = option("symbolize_names") != null;
    freezes = option("freeze") != null;
    objectClass = option("object_class");
    arrayClass = option("array_class");
    decimalClass = option("decimal_class");
  }

  @Builtin(value = "parse", singleton = true)
  static Object parse(
      Evaluation evaluation, Object self, RubyString source, @Nullable Object options) {
    RubyHash given =
        options == null || options == Nil.NIL
            ? RubyHash.empty(evaluation)
            : Coerce.toHash(evaluation, options);
    JsonReader reader = new JsonReader(evaluation, source.read(evaluation), given);
    if (reader.option("create_additions") != null) {
      throw Errors.leftOut(
          evaluation, "create_additions", "build your objects from the parsed Hash");
    }
    Object value = reader.element(0);
    if (reader.skipSpace() >= 0) {
      throw reader.unexpected(reader.offset);
    }
    return value;
  }

  /** The option's value, unless it is absent or false. */
  private @Nullable Object option(String name) {
    Object value = options.get(evaluation, Symbol.of(name));
    return value != null && Values.isTruthy(value) ? value : null;
  }

  private Object element(int depth) {
    int outer = blamed;
    skipSpace();
    blamed = offset;
    Object value = value(depth);
    blamed = outer;
    return value;
  }

  private Object value(int depth) {
    evaluation.budget().step();
    Object value =
        switch (skipSpace()) {
          case '{' -> object(deeper(depth));
          case '[' -> array(deeper(depth));
          case '"' -> RubyString.of(evaluation, string());
          case 't' -> word("true", true);
          case 'f' -> word("false", false);
          case 'n' -> word("null", Nil.NIL);
          case 'N' -> word("NaN", Double.NaN);
          case 'I' -> word("Infinity", Double.POSITIVE_INFINITY);
          default ->
              text.startsWith("-I", offset)
                  ? word("-Infinity", Double.NEGATIVE_INFINITY)
                  : number();
        };
    if (freezes && value instanceof RubyObject object) {
      object.freeze();
    }
    return value;
  }

  private int deeper(int depth) {
    if (maxNesting != 0 && depth >= maxNesting) {
      throw JsonWriter.tooDeep(evaluation, depth + 1);
    } else if (depth >= evaluation.realm().settings().depth()) {
      throw Errors.stackTooDeep(evaluation);
    }
    offset++;
    return depth + 1;
  }

  private Object word(String word, Object value) {
    require(text.startsWith(word, offset));
    if (value instanceof Double && option("allow_nan") == null) {
      throw unexpected(offset);
    }
    offset += word.length();
    return value;
  }

  private Object array(int depth) {
    Object array =
        arrayClass == null ? RubyArray.empty(evaluation) : evaluation.call(arrayClass, "new");
    for (boolean first = true; !skip(']'); first = false) {
      if (!first && !skip(',')) {
        throw unexpected(offset);
      }
      if (skipSpace() != ']' || option("allow_trailing_comma") == null) {
        Object element = element(depth);
        if (arrayClass == null) {
          ((RubyArray) array).add(evaluation, element);
        } else {
          evaluation.call(array, "<<", element);
        }
      }
    }
    return array;
  }

  private Object object(int depth) {
    Object object =
        objectClass == null ? RubyHash.empty(evaluation) : evaluation.call(objectClass, "new");
    for (boolean first = true; !skip('}'); first = false) {
      require(first || skip(','));
      if (skipSpace() == '"') {
        Object key = key(string());
        require(skip(':'));
        if (objectClass == null) {
          ((RubyHash) object).put(evaluation, key, value(depth));
        } else {
          evaluation.call(object, "[]=", key, value(depth));
        }
      } else {
        require(skipSpace() == '}' && option("allow_trailing_comma") != null);
      }
    }
    return object;
  }

  /** Records in a list repeat their keys, and share them. */
  private Object key(String name) {
    Object key = keys.get(name);
    if (key == null) {
      key = symbolizes ? Symbol.of(evaluation, name) : RubyString.frozen(evaluation, name);
      keys.put(name, key);
    }
    return key;
  }

  private String string() {
    TextBuilder unescaped = null;
    int start = ++offset;
    for (int c = peek(); c != '"'; c = peek()) {
      require(c >= ' ');
      if (c == '\\') {
        unescaped =
            (unescaped == null ? new TextBuilder(evaluation) : unescaped)
                .add(text, start, offset)
                .add(escape());
        start = offset;
      } else {
        offset++;
      }
    }
    int end = offset++;
    return unescaped == null
        ? text.substring(start, end)
        : unescaped.add(text, start, end).toString();
  }

  private int escape() {
    int start = offset++;
    int code = peek();
    require(code >= ' ');
    offset++;
    if (code != 'u') {
      int known = "bfnrt".indexOf(code);
      return known < 0 ? code : "\b\f\n\r\t".charAt(known);
    }
    char unit = hexUnit();
    if (Character.isHighSurrogate(unit)) {
      if (!text.startsWith("\\u", offset)) {
        throw error("incomplete surrogate pair", start);
      }
      offset += 2;
      char low = hexUnit();
      return Character.isLowSurrogate(low) ? Character.toCodePoint(unit, low) : 0xFFFD;
    }
    return Character.isLowSurrogate(unit) ? 0xFFFD : unit;
  }

  private char hexUnit() {
    int unit = 0;
    for (int end = offset + 4; offset < end; offset++) {
      require(peek() < 0x80 && Character.digit(peek(), 16) >= 0);
      unit = unit * 16 + Character.digit(peek(), 16);
    }
    return (char) unit;
  }

  private Object number() {
    int start = offset;
    int digits = take('-') ? offset : start;
    digits();
    require(text.charAt(digits) != '0' || offset == digits + 1);
    int wholeEnd = offset;
    if (take('.')) {
      digits();
    }
    if (take('e') || take('E')) {
      offset += peek() == '-' || peek() == '+' ? 1 : 0;
      digits();
    }
    if (offset == wholeEnd) {
      return StringNumbers.parseDigits(
          evaluation, text.substring(digits, offset), 10, digits > start);
    }
    String number = text.substring(start, offset);
    return decimalClass == null
        ? Double.valueOf(number)
        : decimal(decimalClass, RubyString.of(evaluation, number));
  }

  private Object decimal(Object type, RubyString number) {
    for (String maker : List.of("try_convert", "new")) {
      if (Dispatch.respondsTo(evaluation, type, maker, false)) {
        return evaluation.call(type, maker, number);
      }
    }
    RubyModule kernel = evaluation.realm().module(CoreClass.KERNEL);
    String function = Coerce.toModule(evaluation, type).displayName();
    return Dispatch.resolve(evaluation, Route.PUBLIC, kernel, function)
        .call(evaluation, kernel, number, null, null, null);
  }

  private void digits() {
    int start = offset;
    while (peek() >= '0' && peek() <= '9') {
      offset++;
    }
    require(offset > start);
  }

  /** The next character, or -1 at the end. */
  private int peek() {
    return offset < text.length() ? text.charAt(offset) : -1;
  }

  private boolean take(char c) {
    boolean there = peek() == c;
    offset += there ? 1 : 0;
    return there;
  }

  private boolean skip(char c) {
    return skipSpace() == c && take(c);
  }

  /** Passes white space and comments, and gives the character after them. */
  private int skipSpace() {
    while (true) {
      int c = peek();
      if (c == ' ' || c == '\n' || c == '\r' || c == '\t') {
        offset++;
      } else if (c == '/' && (text.startsWith("/*", offset) || text.startsWith("//", offset))) {
        String closer = text.charAt(offset + 1) == '*' ? "*/" : "\n";
        int end = text.indexOf(closer, offset + 2);
        if (end < 0) {
          throw unexpected(text.length());
        }
        offset = end + closer.length();
      } else {
        return c;
      }
    }
  }

  private void require(boolean wellFormed) {
    if (!wellFormed) {
      throw unexpected(blamed);
    }
  }

  private RubyError unexpected(int at) {
    return error("unexpected token", at);
  }

  private RubyError error(String problem, int at) {
    RubyString rest =
        RubyString.slice(evaluation, text, at, Math.min(text.length(), at + SHOWN_BYTES + 1));
    String shown =
        rest.between(evaluation, 0, rest.offsetOfByte(Math.min(rest.byteSize(), SHOWN_BYTES)));
    return Errors.of(evaluation, CoreClass.JSON_PARSER_ERROR, problem + " at '" + shown + "'");
  }
}
