package dev.inlay.internal.host.reflect;

import dev.inlay.internal.host.HostInterop;
import dev.inlay.internal.host.collection.CopyingMethod;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Names;
import dev.inlay.internal.runtime.NativeMembers;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.Visibility;
import dev.inlay.policy.Hidden;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The instance methods that one engine's scripts find in a Java class. */
public final class InstanceMembers implements NativeMembers {
  /** The runtime relies on these, so only a public Java method of exactly the name replaces one. */
  private static final Set<String> RESERVED =
      Set.of(
          "class",
          "hash",
          "inspect",
          "to_s",
          "object_id",
          "singleton_class",
          "initialize",
          "send",
          "eql?",
          "equal?",
          "nil?",
          "is_a?",
          "respond_to?",
          "method_missing");

  private final HostInterop interop;
  private final Class<?> type;
  private final @Nullable CoreClass protocol;

  /**
   * Whether these are an interface's default methods, for script classes. Otherwise an interface
   * offers none.
   */
  private final boolean defaults;

  public InstanceMembers(HostInterop interop, Class<?> type, boolean defaults) {
    this.defaults = defaults;
    this.interop = interop;
    this.type = type;
    this.protocol = interop.filter().isOpaque(type) ? null : HostInterop.collectionProtocolOf(type);
  }

  @Override
  public @Nullable RubyMethod method(String name) {
    if (type.isInterface()) {
      return defaults ? defaultMethod(name) : null;
    }
    List<JavaMember> offered = offered(name);
    RubyMethod ofCollection = offered.isEmpty() ? collectionMethod(name) : null;
    if (ofCollection != null) {
      return ofCollection;
    }
    // A method belongs to the class that changes it, so that owners mean what they do in Ruby.
    List<JavaMember> inherited =
        type.getSuperclass() == null || type == Throwable.class
            ? List.of()
            : new InstanceMembers(interop, type.getSuperclass(), false).offered(name);
    if (areAlike(offered, inherited)) {
      return null;
    }
    return offered.isEmpty() ? NativeMembers.undefined() : new JavaMethod(type, offered);
  }

  private @Nullable RubyMethod defaultMethod(String name) {
    List<JavaMember> members = offered(name);
    members.removeIf(member -> member.method() == null || !member.method().isDefault());
    return members.isEmpty() ? null : new JavaMethod(type, members);
  }

  private static boolean areAlike(List<JavaMember> left, List<JavaMember> right) {
    boolean alike = left.size() == right.size();
    for (int index = 0; alike && index < left.size(); index++) {
      alike =
          left.get(index).declarer() == right.get(index).declarer()
              && left.get(index).isExported() == right.get(index).isExported();
    }
    return alike;
  }

  private List<JavaMember> candidates(String name) {
    return JavaType.of(type).instanceMembers.getOrDefault(name, List.of());
  }

  List<JavaMember> offered(String name) {
    List<JavaMember> offered = new ArrayList<>(1);
    for (JavaMember member : candidates(name)) {
      if (interop.filter().objection(type, member) == null && !yieldsToRuby(member, name)) {
        offered.add(member);
      }
    }
    return offered;
  }

  private boolean yieldsToRuby(JavaMember member, String name) {
    if (member.name().equals(name)
        && member.visibility() == Visibility.PUBLIC
        && !JdkTypes.isJdk(member.declarer())) {
      return false;
    }
    return (RESERVED.contains(name) && !member.name().equals("send"))
        || (name.equals("message") && Throwable.class.isAssignableFrom(type))
        || collectionMethod(name) != null;
  }

  /** The protocol's own method, or else Array's or Hash's on a copy, or else Enumerable's. */
  private @Nullable RubyMethod collectionMethod(String name) {
    if (protocol == null) {
      return null;
    }
    RubyMethod own = publicBuiltin(protocol, name);
    if (own == null && protocol != CoreClass.JAVA_MAP) {
      own = publicBuiltin(CoreClass.JAVA_ITERABLE, name);
    }
    if (own != null) {
      return own;
    }
    CoreClass twin = twinOf(protocol);
    return twin != CoreClass.ENUMERABLE && publicBuiltin(twin, name) != null
        ? new CopyingMethod(twin, name)
        : publicBuiltin(CoreClass.ENUMERABLE, name);
  }

  private static CoreClass twinOf(CoreClass protocol) {
    if (protocol == CoreClass.JAVA_LIST) {
      return CoreClass.ARRAY;
    } else if (protocol == CoreClass.JAVA_MAP) {
      return CoreClass.HASH;
    }
    return protocol == CoreClass.JAVA_SET ? CoreClass.SET : CoreClass.ENUMERABLE;
  }

  private @Nullable RubyMethod publicBuiltin(CoreClass owner, String name) {
    RubyMethod method = interop.realm().builtins().method(owner, false, name);
    return method != null && method.visibility() == Visibility.PUBLIC ? method : null;
  }

  @Override
  public Collection<String> methodNames() {
    Set<String> names =
        new TreeSet<>(
            type.isInterface() && !defaults
                ? Set.of()
                : JavaType.of(type).instanceMembers.keySet());
    if (protocol != null && !type.isInterface()) {
      names.addAll(interop.realm().builtins().methodNames(twinOf(protocol), false));
    }
    names.removeIf(name -> method(name) == null);
    return names;
  }

  @Override
  public @Nullable String whyWithheld(String name) {
    return whyWithheld(interop, type, type.isInterface() ? List.of() : candidates(name));
  }

  static @Nullable String whyWithheld(
      HostInterop interop, Class<?> type, List<JavaMember> candidates) {
    return candidates.stream()
        .filter(member -> member.visibility() == Visibility.PUBLIC)
        .map(member -> interop.filter().objection(type, member))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** A public static field, or a public nested type. */
  @Override
  public @Nullable Object constant(Evaluation evaluation, String name) {
    for (JavaMember member : JavaType.of(type).staticMembers.getOrDefault(name, List.of())) {
      if (member.isField() && interop.filter().objection(type, member) == null) {
        return member.invoke(evaluation, null, Arguments.NONE);
      }
    }
    for (Class<?> nested :
        interop.filter().isOpen(type) ? type.getDeclaredClasses() : new Class<?>[0]) {
      if (nested.getSimpleName().equals(name)
          && Modifier.isPublic(nested.getModifiers())
          && !nested.isAnnotationPresent(Hidden.class)) {
        return interop.moduleOf(nested);
      }
    }
    return null;
  }

  @Override
  public Collection<String> constantNames() {
    return JavaType.of(type).staticMembers.entrySet().stream()
        .filter(
            entry ->
                Names.isConstant(entry.getKey())
                    && entry.getValue().get(0).isField()
                    && interop.filter().objection(type, entry.getValue().get(0)) == null)
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }

  public Class<?> type() {
    return type;
  }
}
