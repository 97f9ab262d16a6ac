package dev.inlay.internal.host.reflect;

import dev.inlay.internal.runtime.Settings;
import dev.inlay.internal.runtime.Visibility;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Says which members are hidden or exported for one engine, by an annotation or by a pattern. Both
 * follow overriding, and pass from a field to its property.
 */
final class Marks {
  private static final String HIDDEN = "dev.inlay.policy.Hidden";
  private static final String EXPORT = "dev.inlay.policy.Export";

  private final @Nullable MemberPatterns allowed;
  private final @Nullable MemberPatterns denied;

  Marks(Settings settings) {
    allowed = patterns("inlay.host.allow", settings.allowedMembers(), settings);
    denied = patterns("inlay.host.deny", settings.deniedMembers(), settings);
  }

  private static @Nullable MemberPatterns patterns(
      String setting, List<String> patterns, Settings settings) {
    return patterns.isEmpty() ? null : new MemberPatterns(setting, patterns, settings.loader());
  }

  boolean isHidden(Class<?> type, JavaMember member) {
    return anyMarked(member.declarations, HIDDEN, denied, true)
        || anyMarked(member.propertyFields, HIDDEN, denied, true)
        || (denied != null && denied.name(type, member, true));
  }

  boolean isHidden(Class<?> type) {
    return isMarked(type, HIDDEN, denied);
  }

  /** By the annotation alone, as every engine sees it. */
  static boolean isAlwaysHidden(JavaMember member) {
    return anyMarked(member.declarations, HIDDEN, null, true)
        || anyMarked(member.propertyFields, HIDDEN, null, true);
  }

  boolean isExported(Class<?> type, JavaMember member) {
    return anyMarked(member.declarations, EXPORT, allowed, true)
        || (member.parameterTypes.length == 0
            && member.visibility() == Visibility.PUBLIC
            && anyMarked(member.propertyFields, EXPORT, allowed, false))
        || isAllowedByName(type, member);
  }

  /** Whether the mark is on the very declaration that runs, and not on its class or above it. */
  boolean isExportedItself(Class<?> type, JavaMember member) {
    return anyMarked(List.of(member.source()), EXPORT, allowed, false)
        || isAllowedByName(type, member);
  }

  boolean isAllowedByName(Class<?> type, JavaMember member) {
    return allowed != null && allowed.name(type, member, false);
  }

  boolean allowsAllOf(Class<?> declarer) {
    return allowed != null && allowed.coverAllOf(declarer);
  }

  /** A proxy class may have copied annotations, and lies in a package that it did not choose. */
  private static boolean anyMarked(
      List<Declaration> declarations,
      String annotation,
      @Nullable MemberPatterns patterns,
      boolean byClass) {
    for (Declaration declaration : declarations) {
      Class<?> declarer = declaration.declarer();
      boolean marked =
          (!JdkTypes.isJdk(declarer) && declaration.isAnnotated(annotation))
              || (patterns != null && patterns.mark(declaration))
              || (byClass && isMarked(declarer, annotation, patterns));
      if (marked && !Framework.isGenerated(declarer)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isMarked(
      Class<?> type, String annotation, @Nullable MemberPatterns patterns) {
    return (!JdkTypes.isJdk(type) && Declaration.isAnnotated(type, annotation))
        || (patterns != null && patterns.coverAllOf(type));
  }
}
