package dev.inlay.internal.library.text;

import dev.inlay.internal.runtime.Allocator;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.FrozenStrings;
import dev.inlay.internal.runtime.HashCodes;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyRegexp;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.TextSearch;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.runtime.Visits;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Making, comparing and joining: what nearly every script uses, so it loads nothing else. */
@Builtins(CoreClass.STRING)
final class StringBasics {
  private StringBasics() {}

  @Allocator
  static RubyString allocate(Evaluation evaluation, RubyClass type) {
    return RubyString.of(evaluation, type, "");
  }

  @Builtin("initialize")
  static RubyString initialize(
      Evaluation evaluation, RubyString self, @Nullable RubyString text, Keywords keywords) {
    Object encoding =
        keywords.allowOnly(evaluation, "capacity", "encoding").get(evaluation, "encoding");
    if (encoding != null && encoding != Nil.NIL) {
      Encodings.named(evaluation, encoding);
    }
    return text == null ? self : replace(evaluation, self, text);
  }

  @Builtin({"replace", "initialize_copy"})
  static RubyString replace(Evaluation evaluation, RubyString self, Object other) {
    self.checkMutable(evaluation);
    self.setText(evaluation, Coerce.toRubyString(evaluation, other).snapshot(evaluation));
    return self;
  }

  @Builtin(value = "try_convert", singleton = true)
  static @Nullable RubyString tryConvert(Evaluation evaluation, Object self, Object value) {
    return Coerce.tryString(evaluation, value);
  }

  @Builtin(value = "String", function = true, on = CoreClass.KERNEL)
  static RubyString convert(Evaluation evaluation, Object self, Object value) {
    RubyString string = Coerce.tryString(evaluation, value);
    Object converted = string != null ? string : Dispatch.tryCall(evaluation, value, "to_s");
    if (converted instanceof RubyString text) {
      return text;
    }
    throw converted == null
        ? Errors.type(
            evaluation, "can't convert " + Errors.typeOf(evaluation, value) + " into String")
        : Coerce.badResult(evaluation, value, "String", "to_s", converted);
  }

  @Builtin({"to_s", "to_str"})
  static RubyString plain(Evaluation evaluation, RubyString self) {
    return self.realClass().core() == CoreClass.STRING
        ? self
        : RubyString.of(evaluation, self.snapshot(evaluation));
  }

  @Builtin({"to_sym", "intern"})
  static Symbol toSymbol(Evaluation evaluation, RubyString self) {
    return Symbol.of(evaluation, self.read(evaluation));
  }

  @Builtin("+@")
  static RubyString thawed(Evaluation evaluation, RubyString self) {
    return self.isFrozen() || self.isChilled()
        ? RubyString.of(evaluation, self.realClass(), self.text())
        : self;
  }

  @Builtin({"-@", "dedup"})
  static RubyString deduplicated(Evaluation evaluation, RubyString self) {
    RubyString frozen =
        self.isFrozen()
            ? self
            : RubyString.of(evaluation, self.realClass(), self.snapshot(evaluation));
    frozen.freeze();
    return self.isPlain() && self.variables().isEmpty()
        ? FrozenStrings.share(evaluation, frozen)
        : frozen;
  }

  @Builtin({"==", "==="})
  static boolean equal(Evaluation evaluation, RubyString self, Object other) {
    return other instanceof RubyString text
        ? self.hasSameText(evaluation, text)
        : other != Nil.NIL
            && (Values.isNamed(other) || Dispatch.respondsTo(evaluation, other, "to_str", false))
            && Values.equal(evaluation, other, self);
  }

  @Builtin("eql?")
  static boolean eql(Evaluation evaluation, RubyString self, Object other) {
    return other instanceof RubyString text && self.hasSameText(evaluation, text);
  }

  @Builtin("hash")
  static long hash(Evaluation evaluation, RubyString self) {
    return HashCodes.ofText(evaluation, self.snapshot(evaluation));
  }

  @Builtin("<=>")
  static Object compare(Evaluation evaluation, RubyString self, Object other) {
    RubyString text =
        other instanceof RubyString string ? string : Coerce.tryString(evaluation, other);
    if (text != null) {
      return Values.integer(self.compare(evaluation, text));
    }
    return Visits.<Object>once(
        evaluation,
        "<=>",
        self,
        Nil.NIL,
        () -> {
          Object inverse = Dispatch.tryCall(evaluation, other, "<=>", self);
          return inverse == null || inverse == Nil.NIL
              ? Nil.NIL
              : Values.integer(-Values.sign(evaluation, inverse, self, other));
        });
  }

  @Builtin({"length", "size"})
  static int length(RubyString self) {
    return self.length();
  }

  @Builtin("empty?")
  static boolean isEmpty(RubyString self) {
    return self.units() == 0;
  }

  @Builtin("+")
  static String plus(Evaluation evaluation, RubyString self, RubyString other) {
    evaluation.budget().allocateChars((long) self.units() + other.units());
    return self.text().concat(other.text());
  }

  @Builtin("<<")
  static RubyString append(Evaluation evaluation, RubyString self, Object more) {
    self.append(evaluation, textOrCharacter(evaluation, more));
    return self;
  }

  static String textOrCharacter(Evaluation evaluation, Object value) {
    if (value instanceof RubyString text) {
      return text.text();
    } else if (value instanceof BigInteger) {
      throw Errors.range(evaluation, "bignum out of char range");
    } else if (!(value instanceof Long code)) {
      return Coerce.toText(evaluation, value);
    } else if (code < 0 || code > 0xFFFFFFFFL) {
      throw Errors.range(evaluation, code + " out of char range");
    } else {
      return Coerce.toCharacter(evaluation, code, Character.MAX_CODE_POINT, "UTF-8");
    }
  }

  @Builtin("include?")
  static boolean includes(Evaluation evaluation, RubyString self, String part) {
    return TextSearch.first(evaluation, self.snapshot(evaluation), part, 0) >= 0;
  }

  @Builtin("start_with?")
  static boolean startsWith(Evaluation evaluation, RubyString self, Object[] prefixes) {
    for (Object prefix : prefixes) {
      if (prefix instanceof RubyRegexp regexp) {
        String text = self.snapshot(evaluation);
        if (regexp.remember(evaluation, text, regexp.findAt(evaluation, text, 0, 0)) != null) {
          return true;
        }
      } else if (self.hasAt(evaluation, Coerce.toText(evaluation, prefix), 0)) {
        return true;
      }
    }
    return false;
  }

  @Builtin("end_with?")
  static boolean endsWith(Evaluation evaluation, RubyString self, Object[] suffixes) {
    for (Object suffix : suffixes) {
      String text = Coerce.toText(evaluation, suffix);
      if (self.hasAt(evaluation, text, self.units() - text.length())) {
        return true;
      }
    }
    return false;
  }
}
