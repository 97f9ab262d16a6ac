package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.Constants;
import dev.inlay.internal.runtime.Definitions;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Names;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Visibility;
import dev.inlay.internal.syntax.Definition;
import dev.inlay.internal.syntax.Parameters;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes the members of an {@code enum}: each a frozen instance, a constant and a predicate. Its
 * name and value, and the type's list of members, are variables that scripts do not see.
 */
final class EnumMembers extends Node {
  private final List<Definition.Member> members;
  private final List<@Nullable Node> values = new ArrayList<>();

  private EnumMembers(Translator translator, List<Definition.Member> members) {
    this.members = members;
    for (Definition.Member member : members) {
      values.add(member.value() == null ? null : translator.value(member.value()));
    }
  }

  static Code code(Translator translator, Definition.EnumDef type) {
    Node node = new EnumMembers(translator, type.members());
    return new Code(translator, type.position(), Binder.of(translator), node);
  }

  @Override
  Object run(Frame frame) {
    Evaluation evaluation = frame.evaluation;
    RubyClass type = (RubyClass) frame.self;
    RubyArray all =
        type.variable("members") instanceof RubyArray earlier
            ? earlier
            : RubyArray.empty(evaluation);
    type.setVariable(evaluation, "members", all);
    long next = 0;
    for (int index = 0; index < members.size(); index++) {
      String name = members.get(index).name();
      Node value = values.get(index);
      frame.position = members.get(index).position();
      next = value == null ? next : Coerce.toLong(evaluation, value.run(frame));
      // A script that runs again keeps the members that it made before.
      if (type.constants().get(evaluation, name) == null) {
        all.add(evaluation, define(evaluation, type, name, next));
      }
      next++;
    }
    return Nil.NIL;
  }

  private static RubyObject define(Evaluation evaluation, RubyClass type, String name, long value) {
    RubyObject member = new RubyObject(type);
    member.setVariable(evaluation, "name", Symbol.of(name));
    member.setVariable(evaluation, "value", value);
    member.freeze();
    Constants.define(evaluation, type, name, member);
    Definitions.define(evaluation, type, Names.snakeCase(name) + "?", new IsMember(member));
    return member;
  }

  private static final class IsMember extends RubyMethod {
    private final RubyObject member;

    IsMember(RubyObject member) {
      super(Visibility.PUBLIC);
      this.member = member;
    }

    @Override
    public Object apply(
        Evaluation evaluation, Object self, Object[] arguments, @Nullable Proc block) {
      Arguments.checkCount(evaluation, arguments.length, 0, 0);
      return self == member;
    }

    @Override
    public Parameters parameters() {
      return Parameters.NONE;
    }

    @Override
    public Object body() {
      return member;
    }
  }
}
