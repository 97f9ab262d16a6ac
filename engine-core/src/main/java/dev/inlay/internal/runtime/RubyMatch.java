package dev.inlay.internal.runtime;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A successful match: the text, and the UTF-16 offsets at which each group began and ended in it.
 */
public final class RubyMatch extends RubyObject {
  private RubyRegexp regexp;
  private String text;
  private int[] offsets;
  private @Nullable RubyString string;

  public RubyMatch(Evaluation evaluation, RubyRegexp regexp, String text, int[] offsets) {
    super(evaluation.realm().type(CoreClass.MATCH_DATA));
    this.regexp = regexp;
    this.text = text;
    this.offsets = offsets;
  }

  /** Sets {@code $~} for the calling script. */
  public static void setLast(Evaluation evaluation, @Nullable RubyMatch match) {
    evaluation.latestMatch = Nil.ifNull(match);
    Activation frame = evaluation.frame();
    if (frame != null) {
      frame.setLastMatch(evaluation.latestMatch);
    }
  }

  public void copyFrom(RubyMatch original) {
    regexp = original.regexp;
    text = original.text;
    offsets = original.offsets;
    string = original.string;
  }

  public boolean hasSameGroups(RubyMatch other) {
    return Arrays.equals(offsets, other.offsets);
  }

  public RubyRegexp regexp() {
    return regexp;
  }

  public String text() {
    return text;
  }

  /** The text as a frozen String. */
  public RubyString string(Evaluation evaluation) {
    RubyString known = string;
    if (known == null) {
      evaluation.budget().work(text.length() >> 4);
      known = RubyString.sharing(evaluation, text);
      known.freeze();
      string = known;
    }
    return known;
  }

  /** The number of groups, with the whole match as the first. */
  public int size() {
    return offsets.length / 2;
  }

  /** Where a group began; -1 if it took no part, or there is no such group. */
  public int start(int group) {
    return group >= 0 && group < size() ? offsets[2 * group] : -1;
  }

  /** Where a group that took part ended. */
  public int end(int group) {
    return offsets[2 * group + 1];
  }

  /** What a group matched, or {@code nil}. */
  public Object group(Evaluation evaluation, int index) {
    return start(index) < 0
        ? Nil.NIL
        : RubyString.slice(evaluation, text, start(index), end(index));
  }

  /** The groups from this one on. */
  public RubyArray groups(Evaluation evaluation, int first) {
    Object[] groups = new Object[evaluation.budget().allocateSlots(size() - first)];
    for (int index = 0; index < groups.length; index++) {
      groups[index] = group(evaluation, first + index);
    }
    return RubyArray.of(evaluation, groups);
  }

  /**
   * The last group of this name that took part, or else the last of the name. Raises if there is
   * none.
   */
  public int groupNamed(Evaluation evaluation, String name) {
    List<Integer> groups = regexp.names().get(name);
    if (groups == null) {
      throw Errors.index(evaluation, "undefined group name reference: " + name);
    }
    for (int index = groups.size() - 1; index >= 0; index--) {
      if (start(groups.get(index)) >= 0) {
        return groups.get(index);
      }
    }
    return groups.get(groups.size() - 1);
  }

  public RubyString before(Evaluation evaluation) {
    return RubyString.slice(evaluation, text, 0, offsets[0]);
  }

  public RubyString after(Evaluation evaluation) {
    return RubyString.slice(evaluation, text, offsets[1], text.length());
  }
}
