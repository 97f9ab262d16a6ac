package dev.inlay.internal.check;

import dev.inlay.internal.interpreter.Section;
import dev.inlay.internal.runtime.Constant;
import dev.inlay.internal.runtime.Constants;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.LexicalScope;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.syntax.Assignment;
import dev.inlay.internal.syntax.Definition;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Invocation;
import dev.inlay.internal.syntax.Literal;
import dev.inlay.internal.syntax.Program;
import dev.inlay.internal.syntax.Variable;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;

/**
 * Fills a {@link Model} from the statements that stand directly at top level and in type bodies,
 * which run once and in order. Whatever else could change a method or a constant goes to {@link
 * Doubts}.
 */
final class Declarations {
  private final Model model;
  private final Evaluation evaluation;
  private final Members members;
  private final Set<String> constantNames = new HashSet<>();
  private final Set<String> engineConstants;

  /** The nodes whose effect the model holds. */
  private final Set<Expr> followed = Collections.newSetFromMap(new IdentityHashMap<>());

  private Declarations(Model model) {
    this.model = model;
    this.evaluation = model.evaluation;
    this.members = new Members(model, followed);
    this.engineConstants = model.engine.type(CoreClass.OBJECT).constants().names(true);
    model.annexes().forEach(annex -> engineConstants.addAll(annex.constants().names(true)));
  }

  static Model of(Realm engine, Program program) {
    Declarations declarations = new Declarations(new Model(engine, program));
    declarations.body(declarations.model.realm().topLevel(), program.body());
    for (Expr node : Trees.all(program.body())) {
      if (!declarations.followed.contains(node)) {
        declarations.model.doubts.note(node);
      }
    }
    return declarations.model;
  }

  private void body(LexicalScope scope, Expr body) {
    Section section = scope.isTopLevel() ? Section.PRIVATE : Section.PUBLIC;
    for (Expr statement : Trees.statements(body)) {
      Section next = Members.sectionOpenedBy(statement);
      if (next != null) {
        section = next;
        followed.add(statement);
      } else if (!type(scope, statement, false) && !members.declare(scope, section, statement)) {
        runs(scope, statement);
      }
    }
  }

  /** Takes in code that runs while the types are still being made. */
  private void runs(LexicalScope scope, Expr code) {
    for (Expr node : Trees.scope(code)) {
      if (node instanceof Invocation.Call call) {
        members.noteRunningCode();
        boolean unknownMacro =
            Trees.route(call) == Route.FUNCTION
                && !scope.isTopLevel()
                && scope.module().dispatchClass().methods().find(call.name()) == null;
        if (unknownMacro) {
          model.obscure(scope.module());
        }
      }
    }
  }

  /** Declares a type or a constant, if that is what the statement does. */
  private boolean type(LexicalScope scope, Expr statement, boolean isPrivate) {
    boolean declared = false;
    if (statement instanceof Definition.ClassDef type) {
      declared = open(scope, type, type.path(), type.body(), isPrivate);
    } else if (statement instanceof Definition.ModuleDef type) {
      declared = open(scope, type, type.path(), type.body(), isPrivate);
    } else if (statement instanceof Definition.EnumDef type) {
      declared = open(scope, type, type.path(), type.body(), isPrivate);
    } else if (statement instanceof Definition.SingletonClassDef type
        && type.object() instanceof Literal.Self
        && scope.module().attached() == null
        && !scope.isTopLevel()) {
      enter(scope, type, scope.module().singletonClass(evaluation), type.body());
      declared = true;
    } else if (statement instanceof Definition.TypeAlias alias) {
      declared = assign(scope, alias.name(), alias.type(), isPrivate);
    } else if (statement instanceof Assignment.Assign assign
        && assign.target() instanceof Variable.Constant constant) {
      declared = assign(scope, constant.name(), assign.value(), isPrivate);
    } else if (statement instanceof Invocation.Call call
        && call.receiver() == null
        && call.name().equals("private")
        && call.arguments().size() == 1) {
      declared = type(scope, call.arguments().get(0), true);
    }
    if (declared) {
      followed.add(statement);
    }
    return declared;
  }

  private boolean assign(LexicalScope scope, String name, Expr value, boolean isPrivate) {
    if (!isNew(scope.module(), name)) {
      return false;
    }
    runs(scope, value);
    store(
        scope.module(), name, Nil.ifNull(model.resolve(scope, value)), isPrivate, value.position());
    return true;
  }

  private boolean open(
      LexicalScope scope, Definition definition, Expr path, Expr body, boolean isPrivate) {
    RubyModule holder =
        path instanceof Variable.ScopedConstant scoped
            ? model.holderOf(scope, scoped)
            : scope.module();
    String name =
        path instanceof Variable.ScopedConstant scoped
            ? scoped.name()
            : ((Variable.Constant) path).name();
    if (holder == null || (holder.core() != null && holder != model.object())) {
      return false;
    }
    RubyModule type;
    if (isNew(holder, name)) {
      type = create(scope, definition);
      model.types.add(type);
      members.noteNewType(type);
      store(holder, name, type, isPrivate, path.position());
    } else {
      Constant earlier = holder.constants().get(evaluation, name);
      if (isPrivate
          || earlier == null
          || !(earlier.value() instanceof RubyModule reopened)
          || !model.types.contains(reopened)) {
        return false;
      }
      type = reopened;
      if (type instanceof RubyClass) {
        model.obscure(type);
      }
    }
    enter(scope, definition, type, body);
    return true;
  }

  private void enter(LexicalScope outer, Definition definition, RubyModule type, Expr body) {
    LexicalScope inner = outer.nested(type);
    model.bodies.put(definition, inner);
    body(inner, body);
  }

  private RubyModule create(LexicalScope scope, Definition definition) {
    if (definition instanceof Definition.ModuleDef) {
      return RubyModule.create(evaluation, model.realm().type(CoreClass.MODULE));
    }
    Expr named = definition instanceof Definition.ClassDef type ? type.superclass() : definition;
    if (named != null
        && model.resolve(scope, named) instanceof RubyClass above
        && model.types.contains(above)) {
      return RubyClass.create(evaluation, above);
    }
    RubyClass type = RubyClass.create(evaluation, model.object());
    if (named != null) {
      members.noteRunningCode();
      model.obscure(type);
    }
    return type;
  }

  private boolean isNew(RubyModule holder, String name) {
    return holder.constants().get(evaluation, name) == null
        && (holder != model.object()
            || (!engineConstants.contains(name) && CoreClass.featureNaming(name) == null));
  }

  private void store(
      RubyModule holder, String name, Object value, boolean isPrivate, int position) {
    if (!constantNames.add(name) || engineConstants.contains(name)) {
      model.doubts.doubtBefore(name, position);
    }
    // At top level, private means private to this source, which is all that is checked.
    Constants.store(evaluation, holder, name, value, isPrivate && holder != model.object());
  }
}
