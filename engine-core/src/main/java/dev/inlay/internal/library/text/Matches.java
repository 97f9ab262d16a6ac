package dev.inlay.internal.library.text;

import dev.inlay.internal.runtime.Allocator;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.HashCodes;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyMatch;
import dev.inlay.internal.runtime.RubyRegexp;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** MatchData. */
@Builtins(CoreClass.MATCH_DATA)
final class Matches {
  private Matches() {}

  /** Only a copy is ever allocated, and it is filled in at once. */
  @Allocator
  static RubyMatch allocate(Evaluation evaluation, RubyClass type) {
    return evaluation
        .budget()
        .track(new RubyMatch(evaluation, RubyRegexp.verbatim(evaluation, ""), "", new int[2]), 64);
  }

  @Builtin("initialize_copy")
  static RubyMatch initializeCopy(Evaluation evaluation, RubyMatch self, Object original) {
    self.checkMutable(evaluation);
    if (!(original instanceof RubyMatch match)) {
      throw Errors.type(evaluation, "initialize_copy should take same class object");
    }
    self.copyFrom(match);
    return self;
  }

  /** The number of the group that a name or a number stands for. A number is not checked. */
  static int groupNumber(Evaluation evaluation, RubyMatch match, Object group) {
    return group instanceof Symbol || group instanceof RubyString
        ? match.groupNamed(evaluation, group.toString())
        : Coerce.toInt(evaluation, group);
  }

  static Object group(Evaluation evaluation, RubyMatch match, Object group) {
    int number = groupNumber(evaluation, match, group);
    return match.group(
        evaluation, number < 0 && number > -match.size() ? number + match.size() : number);
  }

  private static int existingGroup(Evaluation evaluation, RubyMatch match, Object group) {
    int number = groupNumber(evaluation, match, group);
    if (number < 0 || number >= match.size()) {
      throw Errors.index(evaluation, "index " + number + " out of matches");
    }
    return number;
  }

  @Builtin("[]")
  static Object get(
      Evaluation evaluation, RubyMatch self, Object selector, @Nullable Object length) {
    if (length != null && length != Nil.NIL) {
      return evaluation.callBuiltin(
          CoreClass.ARRAY, "[]", toArray(evaluation, self), selector, length);
    }
    return selector instanceof Symbol
            || selector instanceof RubyString
            || (selector instanceof Long index && index >= 0)
        ? group(evaluation, self, selector)
        : evaluation.callBuiltin(CoreClass.ARRAY, "[]", toArray(evaluation, self), selector);
  }

  @Builtin("values_at")
  static Object valuesAt(Evaluation evaluation, RubyMatch self, Object[] selectors) {
    Object[] indexes = selectors.clone();
    for (int index = 0; index < indexes.length; index++) {
      if (indexes[index] instanceof Symbol || indexes[index] instanceof RubyString) {
        indexes[index] = Values.integer(groupNumber(evaluation, self, indexes[index]));
      }
    }
    return evaluation.callBuiltin(CoreClass.ARRAY, "values_at", toArray(evaluation, self), indexes);
  }

  @Builtin("match")
  static Object match(Evaluation evaluation, RubyMatch self, Object group) {
    return self.group(evaluation, existingGroup(evaluation, self, group));
  }

  @Builtin("match_length")
  static @Nullable Integer matchLength(Evaluation evaluation, RubyMatch self, Object group) {
    return match(evaluation, self, group) instanceof RubyString text ? text.length() : null;
  }

  @Builtin("to_a")
  static RubyArray toArray(Evaluation evaluation, RubyMatch self) {
    return self.groups(evaluation, 0);
  }

  @Builtin({"captures", "deconstruct"})
  static RubyArray captures(Evaluation evaluation, RubyMatch self) {
    return self.groups(evaluation, 1);
  }

  @Builtin("names")
  static RubyArray names(Evaluation evaluation, RubyMatch self) {
    return Regexps.names(evaluation, self.regexp());
  }

  @Builtin("named_captures")
  static RubyHash namedCaptures(Evaluation evaluation, RubyMatch self, Keywords keywords) {
    Object symbolize =
        keywords.allowOnly(evaluation, "symbolize_names").get(evaluation, "symbolize_names");
    return byName(evaluation, self, symbolize != null && Values.isTruthy(symbolize));
  }

  static RubyHash byName(Evaluation evaluation, RubyMatch match, boolean symbolize) {
    RubyHash captures = RubyHash.empty(evaluation);
    for (String name : match.regexp().names().keySet()) {
      captures.put(
          evaluation,
          symbolize ? Symbol.of(evaluation, name) : RubyString.of(evaluation, name),
          match.group(evaluation, match.groupNamed(evaluation, name)));
    }
    return captures;
  }

  @Builtin("deconstruct_keys")
  static RubyHash deconstructKeys(Evaluation evaluation, RubyMatch self, Object keys) {
    if (keys == Nil.NIL) {
      return byName(evaluation, self, true);
    }
    if (!(keys instanceof RubyArray wanted)) {
      throw Errors.wrongType(evaluation, keys, "Array");
    }
    RubyHash captures = RubyHash.empty(evaluation);
    Map<String, List<Integer>> names = self.regexp().names();
    for (int index = 0; index < wanted.size() && wanted.size() <= names.size(); index++) {
      if (!(wanted.get(index) instanceof Symbol key)) {
        throw Errors.wrongType(evaluation, wanted.get(index), "Symbol");
      } else if (!names.containsKey(key.name())) {
        break;
      } else {
        captures.put(evaluation, key, group(evaluation, self, key));
      }
    }
    return captures;
  }

  @Builtin({"size", "length"})
  static int size(RubyMatch self) {
    return self.size();
  }

  @Builtin("begin")
  static Object begin(Evaluation evaluation, RubyMatch self, Object group) {
    return offsets(evaluation, self, group).get(0);
  }

  @Builtin("end")
  static Object end(Evaluation evaluation, RubyMatch self, Object group) {
    return offsets(evaluation, self, group).get(1);
  }

  @Builtin("offset")
  static RubyArray offsets(Evaluation evaluation, RubyMatch self, Object group) {
    return bounds(evaluation, self, group, false);
  }

  @Builtin("bytebegin")
  static Object byteBegin(Evaluation evaluation, RubyMatch self, Object group) {
    return byteOffsets(evaluation, self, group).get(0);
  }

  @Builtin("byteend")
  static Object byteEnd(Evaluation evaluation, RubyMatch self, Object group) {
    return byteOffsets(evaluation, self, group).get(1);
  }

  @Builtin("byteoffset")
  static RubyArray byteOffsets(Evaluation evaluation, RubyMatch self, Object group) {
    return bounds(evaluation, self, group, true);
  }

  private static RubyArray bounds(
      Evaluation evaluation, RubyMatch self, Object group, boolean inBytes) {
    int number = existingGroup(evaluation, self, group);
    if (self.start(number) < 0) {
      return RubyArray.of(evaluation, Nil.NIL, Nil.NIL);
    }
    RubyString text = evaluation.state(Measured.class, Measured::new).subjectOf(evaluation, self);
    return inBytes
        ? RubyArray.of(
            evaluation, text.bytesBefore(self.start(number)), text.bytesBefore(self.end(number)))
        : RubyArray.of(
            evaluation,
            (long) text.indexAt(self.start(number)),
            (long) text.indexAt(self.end(number)));
  }

  /**
   * The text whose positions were last asked for. The matches of a loop share it, so it is measured
   * once.
   */
  private static final class Measured {
    private @Nullable RubyString last;

    @SuppressWarnings("ReferenceEquality") // Comparing the texts would cost what this saves.
    RubyString subjectOf(Evaluation evaluation, RubyMatch match) {
      if (last == null || last.text() != match.text()) {
        evaluation.budget().work(match.text().length() >> 4);
        last = match.string(evaluation);
      }
      return last;
    }
  }

  @Builtin("pre_match")
  static RubyString before(Evaluation evaluation, RubyMatch self) {
    return self.before(evaluation);
  }

  @Builtin("post_match")
  static RubyString after(Evaluation evaluation, RubyMatch self) {
    return self.after(evaluation);
  }

  @Builtin("string")
  static RubyString string(Evaluation evaluation, RubyMatch self) {
    return self.string(evaluation);
  }

  @Builtin("regexp")
  static RubyRegexp regexp(RubyMatch self) {
    return self.regexp();
  }

  @Builtin("to_s")
  static Object whole(Evaluation evaluation, RubyMatch self) {
    return self.group(evaluation, 0);
  }

  @Builtin("inspect")
  static String inspect(Evaluation evaluation, RubyMatch self) {
    Map<Integer, String> labels = new HashMap<>();
    self.regexp()
        .names()
        .forEach((name, groups) -> groups.forEach(group -> labels.put(group, name)));
    TextBuilder text = new TextBuilder(evaluation).add("#<MatchData");
    for (int group = 0; group < self.size(); group++) {
      text.add(group == 0 ? " " : " " + labels.getOrDefault(group, String.valueOf(group)) + ":");
      text.add(
          self.group(evaluation, group) instanceof RubyString part
              ? StringQuoting.quote(evaluation, part.text())
              : "nil");
    }
    return text.add('>').toString();
  }

  @Builtin({"==", "eql?"})
  static boolean equal(Evaluation evaluation, RubyMatch self, Object other) {
    return other instanceof RubyMatch match
        && self.string(evaluation).hasSameText(evaluation, match.string(evaluation))
        && Regexps.equal(evaluation, self.regexp(), match.regexp())
        && self.hasSameGroups(match);
  }

  @Builtin("hash")
  static long hash(Evaluation evaluation, RubyMatch self) {
    long hash =
        HashCodes.combine(
            HashCodes.ofText(evaluation, self.text()), Regexps.hash(evaluation, self.regexp()));
    return HashCodes.combine(HashCodes.combine(hash, self.start(0)), self.end(0));
  }
}
