package dev.inlay.internal.host.reflect;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Names;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.Visibility;
import dev.inlay.internal.syntax.Parameters;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code paid?}, on the constants of a Java enum that has {@code PAID}. */
final class EnumPredicate extends RubyMethod {
  private final Enum<?> constant;

  private EnumPredicate(Enum<?> constant) {
    super(Visibility.PUBLIC);
    this.constant = constant;
  }

  /** The enum's predicates, by name. */
  static Map<String, EnumPredicate> allOf(MemberFilter filter, Class<?> type) {
    Map<String, EnumPredicate> predicates = new HashMap<>();
    for (Enum<?> constant : EnumConstants.offered(filter, type)) {
      for (String name : List.of(Names.snakeCase(constant.name()), constant.name())) {
        predicates.putIfAbsent(name.toLowerCase(Locale.ROOT) + "?", new EnumPredicate(constant));
      }
    }
    predicates.remove("nil?");
    return predicates;
  }

  @Override
  public Object apply(
      Evaluation evaluation, Object self, Object[] arguments, @Nullable Proc block) {
    Arguments.checkCount(evaluation, arguments.length, 0, 0);
    evaluation.budget().step();
    return self == constant;
  }

  @Override
  public Parameters parameters() {
    return Arguments.unnamed(0, false);
  }

  @Override
  public Object body() {
    return constant;
  }
}
