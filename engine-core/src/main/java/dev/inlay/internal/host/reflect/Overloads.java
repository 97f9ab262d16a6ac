package dev.inlay.internal.host.reflect;

import dev.inlay.internal.host.collection.CollectionArguments;
import dev.inlay.internal.host.convert.ToJava;
import dev.inlay.internal.host.proxy.Implementations;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyError;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among Java members by the arguments of a call. The closest fit wins; then the narrowest
 * parameter types; then the exact name before an alias. What is still tied is an error.
 */
public final class Overloads {
  /** Added for spreading arguments over a varargs parameter, which is the last resort. */
  private static final int SPREADING = 1000;

  private Overloads() {}

  /** Whether a block would fill a last parameter of one of them. */
  static boolean takeBlock(List<JavaMember> members, int argumentCount) {
    for (JavaMember member : members) {
      if (member.parameterTypes.length == argumentCount + 1
          && Implementations.isFunctional(member.parameterTypes[argumentCount])) {
        return true;
      }
    }
    return false;
  }

  /** Those that the arguments fit best; none if they fit none. */
  static List<JavaMember> closest(
      Evaluation evaluation, List<JavaMember> members, Object[] arguments) {
    List<JavaMember> best = new ArrayList<>(1);
    int least = Integer.MAX_VALUE;
    for (JavaMember member : members) {
      int cost =
          spreads(evaluation, member, arguments)
              ? spreadCost(evaluation, member, arguments)
              : fixedCost(evaluation, member, arguments);
      if (cost != ToJava.UNFIT && cost <= least) {
        if (cost < least) {
          best.clear();
        }
        least = cost;
        best.add(member);
      }
    }
    return best;
  }

  public static JavaMember choose(
      Evaluation evaluation, String name, List<JavaMember> members, Object[] arguments) {
    List<JavaMember> best = closest(evaluation, members, arguments);
    if (best.isEmpty()) {
      throw mismatch(evaluation, name, members, arguments);
    }
    for (JavaMember candidate : best) {
      if (isNarrowest(candidate, best)) {
        return candidate;
      }
    }
    throw Errors.argument(
        evaluation,
        "ambiguous call of '"
            + name
            + "' with "
            + describe(evaluation, arguments)
            + "; the candidates are "
            + list(best));
  }

  private static boolean spreads(Evaluation evaluation, JavaMember member, Object[] arguments) {
    int fixed = member.isVarArgs() ? fixedCost(evaluation, member, arguments) : 0;
    if (fixed == ToJava.UNFIT || fixed < SPREADING) {
      return fixed == ToJava.UNFIT;
    }
    int spread = spreadCost(evaluation, member, arguments);
    return spread != ToJava.UNFIT && spread < fixed;
  }

  private static int fixedCost(Evaluation evaluation, JavaMember member, Object[] arguments) {
    return arguments.length == member.parameterTypes.length
        ? cost(evaluation, member, arguments, arguments.length)
        : ToJava.UNFIT;
  }

  private static int spreadCost(Evaluation evaluation, JavaMember member, Object[] arguments) {
    int fixed = member.parameterTypes.length - 1;
    int cost =
        member.isVarArgs() && arguments.length >= fixed
            ? cost(evaluation, member, arguments, fixed)
            : ToJava.UNFIT;
    return cost == ToJava.UNFIT ? cost : cost + SPREADING;
  }

  private static int cost(Evaluation evaluation, JavaMember member, Object[] arguments, int fixed) {
    int total = 0;
    for (int index = 0; index < arguments.length; index++) {
      int cost =
          ToJava.cost(
              evaluation,
              arguments[index],
              index < fixed
                  ? member.parameterTypes[index]
                  : member.parameterTypes[fixed].getComponentType());
      if (cost == ToJava.UNFIT) {
        return cost;
      }
      total += cost;
    }
    return total;
  }

  private static boolean isNarrowest(JavaMember candidate, List<JavaMember> rivals) {
    for (JavaMember rival : rivals) {
      if (!Declaration.isNarrower(candidate.parameterTypes, rival.parameterTypes)) {
        return false;
      }
    }
    return true;
  }

  /** The Java arguments for a member that fits. */
  public static @Nullable Object[] convert(
      Evaluation evaluation, JavaMember member, Object receiver, Object[] arguments) {
    Class<?>[] types = member.parameterTypes;
    boolean spread = spreads(evaluation, member, arguments);
    @Nullable Object[] converted = new Object[types.length];
    for (int index = 0; index < types.length; index++) {
      Object argument =
          spread && index == types.length - 1
              ? RubyArray.of(evaluation, Arrays.copyOfRange(arguments, index, arguments.length))
              : arguments[index];
      converted[index] = convert(evaluation, member, receiver, converted[0], index, argument);
    }
    return converted;
  }

  static @Nullable Object convert(
      Evaluation evaluation,
      JavaMember member,
      Object receiver,
      @Nullable Object first,
      int index,
      Object argument) {
    GenericSignature signature = member.signature();
    return signature.needsReceiver()
        ? CollectionArguments.convert(evaluation, member, receiver, first, index, argument)
        : ToJava.convert(evaluation, argument, signature.parameters().get(index));
  }

  private static RubyError mismatch(
      Evaluation evaluation, String name, List<JavaMember> members, Object[] arguments) {
    int least =
        members.stream()
            .mapToInt(member -> member.parameterTypes.length - (member.isVarArgs() ? 1 : 0))
            .min()
            .orElse(0);
    int most =
        members.stream().anyMatch(JavaMember::isVarArgs)
            ? -1
            : members.stream().mapToInt(member -> member.parameterTypes.length).max().orElse(0);
    if (arguments.length < least || (most >= 0 && arguments.length > most)) {
      return Errors.argumentCount(evaluation, arguments.length, least, most, "");
    }
    return Errors.type(
        evaluation,
        "'"
            + name
            + "' cannot take "
            + describe(evaluation, arguments)
            + "; it takes "
            + list(members));
  }

  private static String describe(Evaluation evaluation, Object[] arguments) {
    return Arrays.stream(arguments)
        .map(argument -> Errors.typeOf(evaluation, argument))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  private static String list(List<JavaMember> members) {
    return members.stream().map(JavaMember::toString).sorted().collect(Collectors.joining(" or "));
  }
}
