package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Constant;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Definitions;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.LexicalScope;
import dev.inlay.internal.runtime.Place;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.SealRules;
import dev.inlay.internal.syntax.Definition;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Parameters;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code class}, {@code module} and {@code enum}: finds or makes the type, then runs its body. */
final class TypeDefinition extends Node {
  private final ConstantPath path;
  private final boolean isModule;
  private final @Nullable Node superclass;
  private final @Nullable Code members;
  private final Code body;

  /**
   * Kept for the next run, so that the methods it defines then are as good as the compiled ones.
   */
  private @Nullable LexicalScope lastScope;

  private TypeDefinition(
      Translator translator,
      Expr path,
      boolean isPrivate,
      Definition definition,
      @Nullable Node superclass,
      Expr body,
      List<String> locals) {
    this.path = new ConstantPath(translator, path, isPrivate);
    this.isModule = definition instanceof Definition.ModuleDef;
    this.superclass = superclass;
    String title = (isModule ? "<module:" : "<class:") + this.path.name + ">";
    this.members =
        definition instanceof Definition.EnumDef type
            ? EnumMembers.code(
                translator.separate(Scope.Kind.BODY, Parameters.NONE, locals, title), type)
            : null;
    this.body =
        translator
            .separate(Scope.Kind.BODY, Parameters.NONE, locals, title)
            .code(definition.position(), body);
  }

  static Node of(Translator translator, Definition definition, boolean isPrivate) {
    if (definition instanceof Definition.ClassDef type) {
      Node superclass = type.superclass() == null ? null : translator.value(type.superclass());
      return new TypeDefinition(
          translator, type.path(), isPrivate, type, superclass, type.body(), type.locals());
    } else if (definition instanceof Definition.EnumDef type) {
      return new TypeDefinition(
          translator,
          type.path(),
          isPrivate,
          type,
          Fixed.of(translator.realm.type(CoreClass.ENUM)),
          type.body(),
          type.locals());
    }
    Definition.ModuleDef type = (Definition.ModuleDef) definition;
    return new TypeDefinition(
        translator, type.path(), isPrivate, type, null, type.body(), type.locals());
  }

  @Override
  Object run(Frame frame) {
    Evaluation evaluation = frame.evaluation;
    Object outer = path.outer(frame);
    Object parent = superclass == null ? null : superclass.run(frame);
    RubyModule holder = path.holder(frame, outer);
    RubyClass above = parent == null ? null : Definitions.superclass(evaluation, parent);
    RubyModule type;
    Constant existing;
    // Threads that run one script at once must end up with one class. No script code runs in here.
    synchronized (evaluation.realm()) {
      existing = path.existing(frame, holder);
      type = existing != null ? reopen(evaluation, existing, above) : create(evaluation, above);
      if (existing == null) {
        path.store(frame, holder, type);
      }
    }
    if (existing == null) {
      path.announce(frame, holder);
      if (type.superclass() != null) {
        evaluation.call(type.superclass(), "inherited", type);
      }
    }
    LexicalScope scope = lastScope;
    if (scope == null || scope.module() != type || scope.parent() != frame.scope) {
      scope = frame.scope.nested(type);
      lastScope = scope;
    }
    if (members != null) {
      runBody(evaluation, members, scope);
    }
    return runBody(evaluation, body, scope);
  }

  static Object runBody(Evaluation evaluation, Code code, LexicalScope scope) {
    if (code.realm.isSealed()) {
      SealRules.checkBody(evaluation, scope.module());
    }
    return code.run(
        new Frame(evaluation, scope.module(), code, scope, null, null, null), null, null);
  }

  private RubyModule create(Evaluation evaluation, @Nullable RubyClass above) {
    Realm realm = evaluation.realm();
    return isModule
        ? RubyModule.create(evaluation, realm.type(CoreClass.MODULE))
        : RubyClass.create(evaluation, above != null ? above : realm.type(CoreClass.OBJECT));
  }

  private RubyModule reopen(Evaluation evaluation, Constant existing, @Nullable RubyClass above) {
    if (!(existing.value() instanceof RubyModule type) || (type instanceof RubyClass) == isModule) {
      Place place = existing.place();
      String earlier =
          place == null
              ? ""
              : "\n"
                  + place.file()
                  + ":"
                  + place.line()
                  + ": previous definition of "
                  + path.name
                  + " was here";
      throw Errors.type(
          evaluation, path.name + " is not a " + (isModule ? "module" : "class") + earlier);
    } else if (above != null && type.superclass() != above) {
      throw Errors.type(evaluation, "superclass mismatch for class " + path.name);
    }
    return type;
  }
}
