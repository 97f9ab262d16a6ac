package dev.inlay.internal.host.reflect;

import dev.inlay.internal.host.collection.HostCallCost;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyException;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.runtime.WeakIdentityMap;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.Set;

/** Under {@code inlay.host.readonly}, lets scripts change only the Java objects that they made. */
public final class ReadOnlyPolicy {
  /** The JDK's methods that give a new container, whoever owns the receiver. */
  private static final Set<String> COPIES = Set.of("clone", "toArray", "copyOf", "copyOfRange");

  /** Those that give a way to change the receiver, besides {@link HostCallCost#VIEW}'s. */
  private static final Set<String> VIEWS = Set.of("iterator", "keySet", "values", "entrySet");

  private final WeakIdentityMap<Boolean> made = new WeakIdentityMap<>();

  public void noteMade(Object object) {
    made.put(object, true);
  }

  public boolean permitsChange(Object object) {
    return made.get(object) != null;
  }

  /** Raises a {@code FrozenError} if the Java object is the host's. */
  public void checkChange(Evaluation evaluation, Object object) {
    if (!permitsChange(object)) {
      throw Errors.readOnly(evaluation, object.getClass(), object);
    }
  }

  /** Whether a call of the member needs a check before it, or a note after it. */
  static boolean concerns(JavaMember member) {
    return Mutators.isChange(member)
        || Mutators.changesArgument(member)
        || givesNew(member)
        || givesView(member);
  }

  /**
   * Checks a call before it is made.
   *
   * @param self the script's value: an instance of a script's subclass is the script's own
   */
  void check(Evaluation evaluation, JavaMember member, Object self, Object[] arguments) {
    if (Mutators.isChange(member)) {
      if (member.isStatic()) {
        throw Errors.readOnly(evaluation, member.declarer(), self);
      } else if (self instanceof RubyException exception && exception.realClass().isJava()) {
        checkChange(evaluation, Objects.requireNonNull(exception.thrown()));
      } else if (!(self instanceof RubyObject)) {
        checkChange(evaluation, self);
      }
    }
    int count = Mutators.changesArgument(member) ? arguments.length : 0;
    for (int index = 0; index < (member.isStatic() ? Math.min(1, count) : count); index++) {
      // A block could answer with any array to fill.
      if (Values.isJava(arguments[index]) || arguments[index] instanceof Proc) {
        checkChange(evaluation, arguments[index]);
      }
    }
  }

  /** Notes a result that is the script's to change. */
  void noteResult(JavaMember member, Object target, Object result) {
    if (givesNew(member) || (givesView(member) && permitsChange(target))) {
      noteMade(result);
    }
  }

  private static boolean givesNew(JavaMember member) {
    return member.isConstructor()
        || (JdkTypes.isJdk(member.declarer()) && COPIES.contains(member.name()));
  }

  private static boolean givesView(JavaMember member) {
    Method method = member.method();
    return method != null
        && JdkTypes.isJdk(member.declarer())
        && (VIEWS.contains(member.name()) || HostCallCost.of(method) == HostCallCost.VIEW);
  }
}
