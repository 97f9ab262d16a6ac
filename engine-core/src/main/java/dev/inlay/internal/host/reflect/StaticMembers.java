package dev.inlay.internal.host.reflect;

import dev.inlay.internal.host.HostInterop;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.NativeMembers;
import dev.inlay.internal.runtime.RubyMethod;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The constructors, static methods and static fields that one engine's scripts find on a Java
 * class.
 */
public final class StaticMembers implements NativeMembers {
  private final HostInterop interop;
  private final Class<?> type;

  public StaticMembers(HostInterop interop, Class<?> type) {
    this.interop = interop;
    this.type = type;
  }

  private List<JavaMember> candidates(String name) {
    return JavaType.of(type).staticMembersNamed(name);
  }

  @Override
  public @Nullable RubyMethod method(String name) {
    RubyMethod hook =
        type.isInterface()
            ? interop.realm().builtins().method(CoreClass.JAVA_INTERFACE, false, name)
            : null;
    if (hook != null) {
      return hook;
    } else if (name.equals("java_send")) {
      return interop.realm().builtins().method(CoreClass.JAVA_OBJECT, false, name);
    }
    List<JavaMember> offered = new ArrayList<>();
    for (JavaMember member : candidates(name)) {
      boolean shadowsModule =
          !member.name().equals(name)
              && (name.equals("name") || name.equals("class") || name.equals("hash"));
      if (interop.filter().offers(type, member) && !shadowsModule) {
        offered.add(member);
      }
    }
    return !offered.isEmpty()
        ? new JavaMethod(interop, type, offered)
        : name.equals("new") ? NativeMembers.undefined() : null;
  }

  @Override
  public Collection<String> methodNames() {
    return JavaType.of(type).staticMembers.keySet().stream()
        .filter(name -> method(name) != null)
        .sorted()
        .toList();
  }

  @Override
  public @Nullable String whyWithheld(String name) {
    return interop.filter().whyWithheld(type, candidates(name));
  }

  @Override
  public @Nullable Object constant(Evaluation evaluation, String name) {
    return null;
  }

  @Override
  public Collection<String> constantNames() {
    return List.of();
  }
}
