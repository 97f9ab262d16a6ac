package dev.inlay.internal.host.reflect;

import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.Visibility;
import java.util.List;

/**
 * What one Java member takes and gives, for those who reason about a call without making it.
 *
 * @param fixedCount how many arguments it takes, not counting a varargs parameter
 * @param takesBlock whether a block can stand for its last parameter
 * @param text how errors spell it, such as {@code discount(double, String)}
 */
public record JavaSignature(
    Visibility visibility,
    Class<?> declarer,
    int fixedCount,
    boolean isVarArgs,
    boolean takesBlock,
    Class<?> result,
    String text) {
  /** The overloads that come first under a method's name; none unless it runs Java members. */
  public static List<JavaSignature> behind(RubyMethod method) {
    JavaMethod java = SharedNameMethod.javaPartOf(method);
    return java == null ? List.of() : java.members.stream().map(JavaSignature::of).toList();
  }

  /** Whether a call that fits none of those may still go to one of Ruby's built-ins. */
  public static boolean hasFallback(RubyMethod method, Route route) {
    RubyMethod builtin = method.forRuntime();
    return builtin != method
        && (builtin.visibility() == Visibility.PUBLIC || route.reachesPrivate());
  }

  private static JavaSignature of(JavaMember member) {
    int count = member.parameterTypes.length;
    return new JavaSignature(
        member.visibility(),
        member.declarer(),
        member.isVarArgs() ? count - 1 : count,
        member.isVarArgs(),
        count > 0 && Overloads.takeBlock(List.of(member), count - 1),
        member.resultType(),
        member.toString());
  }
}
