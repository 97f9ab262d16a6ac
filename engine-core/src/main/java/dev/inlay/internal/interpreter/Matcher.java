package dev.inlay.internal.interpreter;

import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Pattern;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A translated pattern. It binds its variables as it goes. */
interface Matcher {
  boolean matches(Frame frame, Attempt attempt, Object value);

  /** The same as a test, on a held attempt and value. */
  Op lower(Lowering lowering, Op attempt, Op value);

  /** The position is that of the whole match. */
  static Matcher of(Translator translator, int position, Pattern pattern) {
    if (pattern instanceof Pattern.Value test) {
      return new Equal(new CaseEquality(translator, test.value()));
    } else if (pattern instanceof Pattern.Bind bind) {
      return new Bind(new Target(translator, bind.variable()));
    } else if (pattern instanceof Pattern.Capture capture) {
      return new Pair(
          of(translator, position, capture.pattern()),
          new Bind(new Target(translator, capture.variable())),
          true);
    } else if (pattern instanceof Pattern.Either either) {
      return new Pair(
          of(translator, position, either.left()), of(translator, position, either.right()), false);
    } else if (pattern instanceof Pattern.ArrayOf array) {
      return typed(translator, array.constant(), new ArrayMatcher(translator, position, array));
    } else if (pattern instanceof Pattern.Find find) {
      return typed(translator, find.constant(), new FindMatcher(translator, position, find));
    }
    Pattern.HashOf hash = (Pattern.HashOf) pattern;
    return typed(translator, hash.constant(), new HashMatcher(translator, position, hash));
  }

  static List<Matcher> ofAll(Translator translator, int position, List<Pattern> patterns) {
    return patterns.stream().map(pattern -> of(translator, position, pattern)).toList();
  }

  /** Where a {@code *rest} or {@code **rest} goes, if it has a name. */
  static @Nullable Target targetOf(Translator translator, Pattern.@Nullable Rest rest) {
    return rest == null ? null : Target.ofNullable(translator, rest.variable());
  }

  private static Matcher typed(Translator translator, @Nullable Expr type, Matcher parts) {
    return type == null
        ? parts
        : new Pair(new Equal(new CaseEquality(translator, type)), parts, true);
  }

  record Equal(CaseEquality equality) implements Matcher {
    @Override
    public boolean matches(Frame frame, Attempt attempt, Object value) {
      Object test = equality.pattern.run(frame);
      return equality.holds(frame, test, value) || attempt.failToEqual(test, value);
    }

    @Override
    public Op lower(Lowering lowering, Op attempt, Op value) {
      return Ops.let(
          equality.pattern.lower(lowering),
          test ->
              Ops.any(
                  equality.lower(test, value),
                  Ops.read(Attempt.class, "failToEqual", attempt, test, value)));
    }
  }

  record Bind(Target target) implements Matcher {
    @Override
    public boolean matches(Frame frame, Attempt attempt, Object value) {
      target.assign(frame, value);
      return true;
    }

    @Override
    public Op lower(Lowering lowering, Op attempt, Op value) {
      return Ops.series(target.lower(lowering, value), Ops.TRUE);
    }
  }

  /** Both patterns, or else either. */
  record Pair(Matcher left, Matcher right, boolean both) implements Matcher {
    @Override
    public boolean matches(Frame frame, Attempt attempt, Object value) {
      return left.matches(frame, attempt, value) == both
          ? right.matches(frame, attempt, value)
          : !both;
    }

    @Override
    public Op lower(Lowering lowering, Op attempt, Op value) {
      return new Op.Logic(
          left.lower(lowering, attempt, value), right.lower(lowering, attempt, value), both);
    }
  }
}
