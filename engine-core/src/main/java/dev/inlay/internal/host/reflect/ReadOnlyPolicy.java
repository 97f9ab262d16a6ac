package dev.inlay.internal.host.reflect;

import dev.inlay.internal.host.proxy.Implementations;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyException;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.runtime.WeakIdentityMap;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collector;
import java.util.stream.Collectors;

/** Under {@code inlay.host.readonly}, lets scripts change only the Java objects that they made. */
public final class ReadOnlyPolicy {
  /** The JDK's methods that give a new container, whoever owns the receiver. */
  private static final Set<String> COPIES = Set.of("clone", "toArray", "copyOf", "copyOfRange");

  private final WeakIdentityMap<Boolean> made = new WeakIdentityMap<>();

  public void noteMade(Object object) {
    made.put(object, true);
  }

  public boolean permitsChange(Object object) {
    return made.get(object) != null;
  }

  /** Raises a {@code FrozenError} if the Java object is the host's. */
  private void checkChange(Evaluation evaluation, Object object) {
    if (!permitsChange(object)) {
      throw Errors.readOnly(evaluation, object.getClass(), object);
    }
  }

  /** Whether a call of the member needs a check before it, or a note after it. */
  static boolean concerns(JavaMember member) {
    boolean changes = Mutators.isChange(member);
    for (int index = 0; index < member.parameterTypes.length; index++) {
      changes |= Mutators.changesArgument(member, index);
    }
    return changes || givesNew(member) || collects(member) || Mutators.givesView(member);
  }

  /**
   * Checks a call before it is made, and gives the arguments to make it with.
   *
   * @param self the script's value: an instance of a script's subclass is the script's own
   */
  Object[] check(Evaluation evaluation, JavaMember member, Object self, Object[] arguments) {
    if (Mutators.isChange(member)) {
      if (member.isStatic()) {
        throw Errors.readOnly(evaluation, member.declarer(), self);
      } else if (self instanceof RubyException exception && exception.realClass().isJava()) {
        checkChange(evaluation, Objects.requireNonNull(exception.thrown()));
      } else if (!(self instanceof RubyObject)) {
        checkChange(evaluation, self);
      }
    }
    Object[] checked = arguments.clone();
    for (int index = 0; index < Math.min(checked.length, member.parameterTypes.length); index++) {
      Object argument = checked[index];
      boolean filled = Mutators.changesArgument(member, index);
      if (filled && Values.isJava(argument)) {
        checkChange(evaluation, argument);
      } else if (filled
          && argument instanceof RubyObject maker
          && Implementations.isCallable(evaluation, maker)) {
        checked[index] =
            Proc.of(evaluation, (later, values, block) -> checkMade(later, maker, values));
      }
    }
    return checked;
  }

  /** Calls a block that gives the container to fill, which could be any. */
  private Object checkMade(Evaluation evaluation, RubyObject maker, Object[] arguments) {
    Object container = evaluation.apply(maker, "call", arguments, null);
    if (Values.isJava(container)) {
      checkChange(evaluation, container);
    }
    return container;
  }

  /** Notes a result that is the script's to change. */
  void noteResult(JavaMember member, Object self, Object[] arguments, Object result) {
    if (givesNew(member)
        || (collects(member) && permitsChange(arguments[0]))
        || (Mutators.givesView(member) && (self instanceof RubyObject || permitsChange(self)))) {
      noteMade(result);
    }
  }

  /** A collector that gives a new container counts as made, and so then does that container. */
  private static boolean givesNew(JavaMember member) {
    Class<?> declarer = member.declarer();
    return member.isConstructor()
        || (JdkTypes.isJdk(declarer) && COPIES.contains(member.name()))
        || (declarer == EnumSet.class && member.isStatic())
        || (declarer == Collectors.class
            && member.name().matches("to.*|groupingBy|partitioningBy"));
  }

  private static boolean collects(JavaMember member) {
    return JdkTypes.isJdk(member.declarer())
        && Arrays.equals(member.parameterTypes, new Class<?>[] {Collector.class});
  }
}
