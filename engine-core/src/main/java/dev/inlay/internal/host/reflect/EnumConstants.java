package dev.inlay.internal.host.reflect;

import dev.inlay.internal.host.ExceptionTranslator;
import dev.inlay.internal.host.HostInterop;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A Java enum's constants by name. One that the table of members withholds has no name. */
public final class EnumConstants {
  private EnumConstants() {}

  /** The constant of exactly this name or, failing that, of this name in any case. */
  public static Enum<?> named(Evaluation evaluation, Class<?> type, String name) {
    Enum<?> found = find(HostInterop.of(evaluation).filter(), type, name);
    if (found == null) {
      throw Errors.argument(
          evaluation,
          offered(HostInterop.of(evaluation).filter(), type).stream()
              .map(Enum::name)
              .collect(
                  Collectors.joining(
                      ", ", type.getName() + " has no constant " + name + "; it has ", "")));
    }
    return found;
  }

  /** The same, but null if there is none. */
  public static @Nullable Enum<?> find(MemberFilter filter, Class<?> type, String name) {
    Enum<?> alike = null;
    for (Enum<?> constant : offered(filter, type)) {
      if (constant.name().equals(name)) {
        return constant;
      } else if (alike == null && constant.name().equalsIgnoreCase(name)) {
        alike = constant;
      }
    }
    return alike;
  }

  /** Whether this is the constant's name, as declared or in lower case, and no other's. */
  public static boolean hasName(Evaluation evaluation, Enum<?> constant, String name) {
    return constant.name().equalsIgnoreCase(name)
        && spelt(HostInterop.of(evaluation).filter(), constant.getDeclaringClass()).get(name)
            == constant;
  }

  /** The constants by their names, and by those in lower case where that is free. */
  static Map<String, Enum<?>> spelt(MemberFilter filter, Class<?> type) {
    Map<String, Enum<?>> names = filter.enumNames.get(type);
    if (names == null) {
      names = new HashMap<>();
      for (Enum<?> constant : offered(filter, type)) {
        names.put(constant.name(), constant);
        names.putIfAbsent(constant.name().toLowerCase(Locale.ROOT), constant);
      }
      filter.enumNames.put(type, names);
    }
    return names;
  }

  /** Raises as for an unknown name if it is that of a hidden constant. */
  static void refuseHidden(Evaluation evaluation, Class<?> type, @Nullable Object name) {
    for (Object constant : type.isEnum() ? type.getEnumConstants() : new Object[0]) {
      if (((Enum<?>) constant).name().equals(name)
          && !HostInterop.of(evaluation).filter().offersConstant((Enum<?>) constant)) {
        throw ExceptionTranslator.forScript(
            evaluation,
            new IllegalArgumentException(
                "No enum constant " + type.getCanonicalName() + "." + name));
      }
    }
  }

  static List<Enum<?>> offered(MemberFilter filter, Class<?> type) {
    List<Enum<?>> constants = new ArrayList<>();
    for (Object constant : type.getEnumConstants()) {
      if (filter.offersConstant((Enum<?>) constant)) {
        constants.add((Enum<?>) constant);
      }
    }
    return constants;
  }
}
