package dev.inlay.internal.host.reflect;

import dev.inlay.internal.runtime.Names;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The Ruby spellings of a Java member's name. */
public final class Aliases {
  private Aliases() {}

  /**
   * For {@code isPaidUp()}: {@code is_paid_up}, {@code paidUp}, {@code paid_up}, and each with
   * {@code ?}.
   */
  static Set<String> of(JavaMember member) {
    Set<String> aliases =
        of(
            member.name(),
            member.isField() ? -1 : member.parameterTypes.length,
            member.resultType());
    aliases.remove(member.name());
    return aliases;
  }

  /** A method's name, and then its aliases. */
  public static Set<String> of(String name, int parameters, Class<?> result) {
    boolean predicate = result == boolean.class || result == Boolean.class;
    Set<String> names = new LinkedHashSet<>();
    add(names, name, "", predicate);
    if (parameters == 0 && hasPrefix(name, "get")) {
      add(names, property(name, 3), "", predicate);
    } else if (parameters == 0 && predicate && hasPrefix(name, "is")) {
      add(names, property(name, 2), "", true);
    } else if (parameters == 1 && hasPrefix(name, "set")) {
      add(names, property(name, 3), "=", false);
    }
    return names;
  }

  private static void add(Set<String> names, String base, String suffix, boolean predicate) {
    for (String spelling : new String[] {base, Names.snakeCase(base)}) {
      names.add(spelling + suffix);
      if (predicate) {
        names.add(spelling + "?");
      }
    }
  }

  /** The bean property that a getter or setter stands for; null for any other member. */
  static @Nullable String propertyOf(JavaMember member) {
    String name = member.name();
    int count = member.isField() ? -1 : member.parameterTypes.length;
    if ((count == 0 && hasPrefix(name, "get")) || (count == 1 && hasPrefix(name, "set"))) {
      return property(name, 3);
    }
    return count == 0 && hasPrefix(name, "is") ? property(name, 2) : null;
  }

  static boolean hasPrefix(String name, String prefix) {
    return name.length() > prefix.length()
        && name.startsWith(prefix)
        && Character.isUpperCase(name.charAt(prefix.length()));
  }

  /** As for Java beans, an initial acronym keeps its case. */
  private static String property(String name, int from) {
    boolean acronym = name.length() > from + 1 && Character.isUpperCase(name.charAt(from + 1));
    return acronym
        ? name.substring(from)
        : Character.toLowerCase(name.charAt(from)) + name.substring(from + 1);
  }
}
