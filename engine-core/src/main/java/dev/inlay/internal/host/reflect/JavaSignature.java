package dev.inlay.internal.host.reflect;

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
  /** The overloads behind a method; none unless it runs Java members. */
  public static List<JavaSignature> behind(RubyMethod method) {
    return method instanceof JavaMethod && method.body() instanceof List<?> members
        ? members.stream().map(member -> of((JavaMember) member)).toList()
        : List.of();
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
