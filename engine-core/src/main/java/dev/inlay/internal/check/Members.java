package dev.inlay.internal.check;

import com.google.common.collect.Lists;
import dev.inlay.internal.interpreter.Section;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Constants;
import dev.inlay.internal.runtime.Definitions;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.LexicalScope;
import dev.inlay.internal.runtime.Mixins;
import dev.inlay.internal.runtime.Place;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.Visibility;
import dev.inlay.internal.syntax.Definition;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Invocation;
import dev.inlay.internal.syntax.Literal;
import dev.inlay.internal.syntax.Parameters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows the statements of a body that define methods, set visibility or mix a module in. */
final class Members {
  private static final Map<String, Section> SECTIONS =
      Map.of(
          "public",
          Section.PUBLIC,
          "protected",
          Section.PROTECTED,
          "private",
          Section.PRIVATE,
          "module_function",
          Section.MODULE_FUNCTION);
  private static final Map<String, List<String>> ATTRIBUTE_SUFFIXES =
      Map.of(
          "attr_reader",
          List.of(""),
          "attr_writer",
          List.of("="),
          "attr_accessor",
          List.of("", "="));
  private static final Map<String, Visibility> CLASS_METHOD_VISIBILITIES =
      Map.of("public_class_method", Visibility.PUBLIC, "private_class_method", Visibility.PRIVATE);
  private static final Set<String> MIXING = Set.of("include", "prepend", "extend");

  private final Model model;
  private final Evaluation evaluation;
  private final Set<Expr> followed;

  /** The types and method bodies that no code can have used yet, and that may change unnoticed. */
  private Set<Object> unused = Collections.newSetFromMap(new IdentityHashMap<>());

  Members(Model model, Set<Expr> followed) {
    this.model = model;
    this.evaluation = model.evaluation;
    this.followed = followed;
  }

  static @Nullable Section sectionOpenedBy(Expr statement) {
    return statement instanceof Invocation.Call call
            && call.receiver() == null
            && call.arguments().isEmpty()
        ? SECTIONS.get(call.name())
        : null;
  }

  void noteNewType(RubyModule type) {
    unused.add(type);
  }

  void noteRunningCode() {
    unused = Collections.newSetFromMap(new IdentityHashMap<>());
  }

  /** Applies a statement to the model, and says whether it could. */
  boolean declare(LexicalScope scope, Section section, Expr statement) {
    if (define(scope.module(), section, statement) != null) {
      return true;
    }
    if (!(statement instanceof Invocation.Call call)
        || call.receiver() != null
        || call.block() != null) {
      return false;
    }
    boolean declared =
        scope.isTopLevel()
            ? hideInSource(call)
            : MIXING.contains(call.name())
                ? mix(scope, call)
                : call.name().equals("private_constant")
                    ? hideConstants(scope.module(), call)
                    : setVisibility(scope.module(), section, call);
    if (declared) {
      followed.add(call);
    }
    return declared;
  }

  /** Defines what a {@code def} or an {@code attr_} call does, and gives the names; else null. */
  private @Nullable List<String> define(RubyModule type, Section section, Expr node) {
    boolean topLevel = type == model.object();
    if (node instanceof Definition.Def def
        && !Doubts.isChanging(def.name())
        && (def.singleton() == null || (def.singleton() instanceof Literal.Self && !topLevel))) {
      RubyModule owner = def.singleton() == null ? type : type.singletonClass(evaluation);
      add(
          owner,
          def.name(),
          def.singleton() == null ? section : Section.PUBLIC,
          def.parameters(),
          def.position());
      model.owners.put(def, owner);
      followed.add(def);
      return List.of(def.name());
    }
    if (topLevel || !(node instanceof Invocation.Call call) || call.receiver() != null) {
      return null;
    }
    List<String> suffixes = ATTRIBUTE_SUFFIXES.get(call.name());
    List<String> attributes = Trees.names(call.arguments());
    if (suffixes == null || attributes == null || section == Section.MODULE_FUNCTION) {
      return null;
    }
    List<String> names = new ArrayList<>();
    for (String attribute : attributes) {
      for (String suffix : suffixes) {
        add(
            type,
            attribute + suffix,
            section,
            Arguments.unnamed(suffix.isEmpty() ? 0 : 1, false),
            call.position());
        names.add(attribute + suffix);
      }
    }
    followed.add(call);
    return names;
  }

  private void add(
      RubyModule owner, String name, Section section, Parameters parameters, int position) {
    noteChange(owner, name, position);
    if (owner == model.object()) {
      model.doubts.doubtBefore(name, position);
    }
    RubyMethod method =
        new DeclaredMethod(
            Definitions.visibilityFor(owner, name, section.visibility()),
            parameters,
            new Place(model.unit, position));
    owner.methods().add(name, method);
    unused.add(method.body());
    if (section == Section.MODULE_FUNCTION) {
      addFunction(owner, method, position);
    }
  }

  private void addFunction(RubyModule module, RubyMethod method, int position) {
    RubyClass singleton = module.singletonClass(evaluation);
    noteChange(singleton, method.name(), position);
    singleton.methods().put(method.movedTo(singleton, method.name(), Visibility.PUBLIC));
  }

  /** Code that has run by now may have met the method as it was. */
  private void noteChange(RubyModule owner, String name, int position) {
    if (name.contains("method_added")) {
      model.doubts.doubtEverything();
    }
    RubyMethod earlier = owner.methods().find(name);
    // A module's new method can also cover one that an includer inherits.
    boolean covers =
        earlier == null ? !(owner instanceof RubyClass) : !unused.contains(earlier.body());
    if (covers && !unused.contains(Model.attachedOr(owner))) {
      model.doubts.doubtBefore(name, position);
    }
  }

  /** A top-level {@code private def} is in no table, so nothing is said of its name. */
  private boolean hideInSource(Invocation.Call call) {
    return call.name().equals("private")
        && call.arguments().size() == 1
        && call.arguments().get(0) instanceof Definition.Def;
  }

  private boolean setVisibility(RubyModule type, Section section, Invocation.Call call) {
    Section named = SECTIONS.get(call.name());
    Visibility visibility =
        named != null ? named.visibility() : CLASS_METHOD_VISIBILITIES.get(call.name());
    if (visibility == null || call.arguments().isEmpty()) {
      return false;
    }
    Expr first = call.arguments().get(0);
    List<String> defined = call.arguments().size() == 1 ? define(type, section, first) : null;
    List<String> names = defined != null ? defined : Trees.names(call.arguments());
    if (names == null) {
      return false;
    }
    boolean modifier =
        named != null && first instanceof Definition.Def def && def.singleton() != null;
    RubyModule owner = named == null || modifier ? type.singletonClass(evaluation) : type;
    for (String name : names) {
      RubyMethod method = owner.methods().find(name);
      noteChange(owner, name, call.position());
      if (method == null) {
        model.doubts.doubt(name);
      } else if (modifier) {
        Definitions.setClassMethodVisibility(evaluation, (RubyClass) owner, name, visibility);
      } else {
        Definitions.setVisibility(evaluation, owner, name, visibility);
        if (named == Section.MODULE_FUNCTION) {
          addFunction(owner, method, call.position());
        }
      }
    }
    return true;
  }

  private boolean hideConstants(RubyModule type, Invocation.Call call) {
    List<String> names = Trees.names(call.arguments());
    if (names == null
        || names.stream().anyMatch(name -> type.constants().get(evaluation, name) == null)) {
      return false;
    }
    for (String name : names) {
      Constants.setPrivate(evaluation, type, name, true);
      model.doubts.doubtQualifiedBefore(name, call.position());
    }
    return true;
  }

  private boolean mix(LexicalScope scope, Invocation.Call call) {
    RubyModule type = scope.module();
    RubyModule target = call.name().equals("extend") ? type.singletonClass(evaluation) : type;
    for (Expr argument : Lists.reverse(call.arguments())) {
      RubyModule mixin = argument instanceof Literal.Self ? type : model.resolve(scope, argument);
      if (mixin == null || mixin instanceof RubyClass || mixin.inherits(target)) {
        model.obscure(type);
        continue;
      }
      for (RubyModule ancestor : mixin.ancestors()) {
        ancestor.methods().names().forEach(name -> noteChange(target, name, call.position()));
        ancestor
            .constants()
            .names(true)
            .forEach(name -> model.doubts.doubtBefore(name, call.position()));
      }
      Mixins.mix(evaluation, target, mixin, call.name().equals("prepend"));
    }
    return true;
  }
}
