package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Pattern;
import dev.inlay.internal.syntax.Variable;
import org.jspecify.annotations.Nullable;

/** A translated pattern. It binds its variables as it goes. */
interface Matcher {
  boolean matches(Attempt attempt, Object value);

  static Matcher of(Translator translator, Pattern pattern) {
    if (pattern instanceof Pattern.Value test) {
      return ofValue(translator, test.value());
    } else if (pattern instanceof Pattern.Bind bind) {
      return binding(translator, bind.variable());
    } else if (pattern instanceof Pattern.Capture capture) {
      return of(translator, capture.pattern()).and(binding(translator, capture.variable()));
    } else if (pattern instanceof Pattern.Either either) {
      Matcher left = of(translator, either.left());
      Matcher right = of(translator, either.right());
      return (attempt, value) -> left.matches(attempt, value) || right.matches(attempt, value);
    } else if (pattern instanceof Pattern.ArrayOf array) {
      return ofValue(translator, array.constant()).and(StructureMatchers.array(translator, array));
    } else if (pattern instanceof Pattern.Find find) {
      return ofValue(translator, find.constant()).and(StructureMatchers.find(translator, find));
    }
    Pattern.HashOf hash = (Pattern.HashOf) pattern;
    return ofValue(translator, hash.constant()).and(StructureMatchers.hash(translator, hash));
  }

  private Matcher and(Matcher next) {
    return (attempt, value) -> matches(attempt, value) && next.matches(attempt, value);
  }

  private static Matcher ofValue(Translator translator, @Nullable Expr expr) {
    if (expr == null) {
      return (attempt, value) -> true;
    }
    Node node = translator.value(expr);
    return (attempt, value) -> {
      Object test = node.run(attempt.frame);
      return Values.matches(attempt.evaluation, test, value)
          || attempt.fail("%s === %s does not return true", test, value);
    };
  }

  private static Matcher binding(Translator translator, Variable.Local variable) {
    Target target = new Target(translator, variable);
    return (attempt, value) -> {
      target.assign(attempt.frame, value);
      return true;
    };
  }
}
