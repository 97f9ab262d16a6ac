package dev.inlay.internal.library.text.json;

import dev.inlay.internal.library.text.TextBuilder;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.runtime.Visibility;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;

/**
 * Writes script values as JSON, as a {@code JSON::State} says. It knows the plain types; any other
 * object is asked for its {@code to_json}, and gets the state so that what it writes is indented
 * and limited in the same way.
 */
@Builtins(CoreClass.JSON)
final class JsonWriter {
  private final Evaluation evaluation;
  private final RubyObject state;
  private final TextBuilder json;
  private final String indent;
  private final String colon;
  private final String objectLineEnd;
  private final String arrayLineEnd;
  private final long maxNesting;
  private final boolean asciiOnly;
  private final boolean scriptSafe;

  private JsonWriter(Evaluation evaluation, RubyObject state) {
    this.evaluation = evaluation;
    this.state = state;
    json = new TextBuilder(evaluation);
    indent = text("@indent");
    colon = text("@space_before") + ":" + text("@space");
    objectLineEnd = text("@object_nl");
    arrayLineEnd = text("@array_nl");
    maxNesting = number("@max_nesting");
    asciiOnly = isSet("@ascii_only");
    scriptSafe = isSet("@script_safe");
  }

  /**
   * With {@code asPlain}, an instance of a subclass is written as its plain type, which is what its
   * inherited {@code to_json} does.
   */
  @Builtin(value = "write", singleton = true, visibility = Visibility.PRIVATE)
  static String write(
      Evaluation evaluation, Object self, Object value, Object state, boolean asPlain) {
    if (!(state instanceof RubyObject settings)) {
      throw Errors.wrongType(evaluation, state, "JSON::State");
    }
    JsonWriter writer = new JsonWriter(evaluation, settings);
    writer.value(value, writer.number("@depth"), asPlain);
    return writer.json.toString();
  }

  static RubyError tooDeep(Evaluation evaluation, long depth) {
    return Errors.of(
        evaluation, CoreClass.JSON_NESTING_ERROR, "nesting of " + depth + " is too deep");
  }

  private boolean isSet(String name) {
    return Values.isTruthy(Nil.ifNull(state.variable(name)));
  }

  private String text(String name) {
    return isSet(name) ? Coerce.toText(evaluation, Nil.ifNull(state.variable(name))) : "";
  }

  private long number(String name) {
    return isSet(name) ? Coerce.toLong(evaluation, Nil.ifNull(state.variable(name))) : 0;
  }

  private void value(Object given, long depth, boolean asPlain) {
    evaluation.budget().step();
    Object value = Values.isJava(given) ? asScriptCollection(given) : given;
    boolean plain =
        asPlain || !(value instanceof RubyObject object) || object.dispatchClass().core() != null;
    if (value instanceof RubyString string && plain) {
      string(string.text());
    } else if (value instanceof RubyHash hash && plain) {
      object(hash, deeper(depth));
    } else if (value instanceof RubyArray array && plain) {
      array(array, deeper(depth));
    } else if (value == Nil.NIL) {
      json.add("null");
    } else if (value instanceof Long || value instanceof Boolean) {
      json.add(value.toString());
    } else if (value instanceof Double real && !Double.isFinite(real) && !isSet("@allow_nan")) {
      throw notAllowed(value.toString());
    } else if (value instanceof Double || value instanceof BigInteger) {
      json.add(Values.display(evaluation, value));
    } else if (isSet("@strict")) {
      throw notAllowed(Errors.className(evaluation, value));
    } else if (asPlain || !Dispatch.respondsTo(evaluation, value, "to_json", false)) {
      string(Values.display(evaluation, value));
    } else {
      delegate(value, depth);
    }
  }

  private Object asScriptCollection(Object host) {
    if (host instanceof Optional<?>) {
      Object held = evaluation.call(host, "orElse", Nil.NIL);
      return Values.isJava(held) ? asScriptCollection(held) : held;
    } else if (host instanceof Record && host.getClass().getClassLoader() != null) {
      return evaluation.callBuiltin(CoreClass.JAVA_RECORD, "to_h", host);
    }
    return host instanceof Map
        ? evaluation.call(host, "to_h")
        : host instanceof Collection || host.getClass().isArray()
            ? evaluation.call(host, "to_a")
            : host;
  }

  private void delegate(Object value, long depth) {
    long outer = number("@depth");
    state.setVariable(evaluation, "@depth", depth);
    try {
      Object answer = evaluation.call(value, "to_json", state);
      if (!(answer instanceof RubyString text)) {
        throw Errors.wrongType(evaluation, answer, "String");
      }
      json.add(text.text());
    } finally {
      state.setVariable(evaluation, "@depth", outer);
    }
  }

  private long deeper(long depth) {
    if (maxNesting != 0 && depth >= maxNesting) {
      throw tooDeep(evaluation, depth);
    } else if (depth >= evaluation.realm().settings().depth()) {
      throw Errors.stackTooDeep(evaluation);
    }
    return depth + 1;
  }

  private void array(RubyArray array, long depth) {
    json.add('[');
    for (int index = 0; index < array.size(); index++) {
      json.add(index == 0 ? "" : ",").add(arrayLineEnd).repeat(indent, depth);
      value(array.get(index), depth, false);
    }
    close(array.size() == 0 ? "" : arrayLineEnd, depth, ']');
  }

  private void object(RubyHash hash, long depth) {
    json.add('{');
    String separator = "";
    for (RubyHash.Entry entry = hash.first(); entry != null; entry = entry.next()) {
      json.add(separator).add(objectLineEnd).repeat(indent, depth);
      string(
          entry.key() instanceof Symbol symbol
              ? symbol.name()
              : Values.display(evaluation, entry.key()));
      json.add(colon);
      value(entry.value(), depth, false);
      separator = ",";
    }
    close(hash.size() == 0 ? "" : objectLineEnd, depth, '}');
  }

  private void close(String lineEnd, long depth, char bracket) {
    json.add(lineEnd).repeat(indent, lineEnd.isEmpty() ? 0 : depth - 1).add(bracket);
  }

  private void string(String text) {
    json.add('"');
    int copied = 0;
    for (int offset = 0; offset < text.length(); offset++) {
      char c = text.charAt(offset);
      if (c < ' '
          || c == '"'
          || c == '\\'
          || (asciiOnly && c >= 0x80)
          || (scriptSafe && (c == '/' || c == 0x2028 || c == 0x2029))) {
        int known = "\"\\/\b\f\n\r\t".indexOf(c);
        json.add(text, copied, offset).add('\\');
        json.add(
            known >= 0
                ? "\"\\/bfnrt".substring(known, known + 1)
                : "u" + Integer.toHexString(0x10000 | c).substring(1));
        copied = offset + 1;
      }
    }
    json.add(text, copied, text.length()).add('"');
  }

  private RubyError notAllowed(String what) {
    return Errors.of(evaluation, CoreClass.JSON_GENERATOR_ERROR, what + " not allowed in JSON");
  }
}
