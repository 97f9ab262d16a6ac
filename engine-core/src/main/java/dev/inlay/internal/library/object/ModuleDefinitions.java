package dev.inlay.internal.library.object;

import dev.inlay.internal.interpreter.BlockProc;
import dev.inlay.internal.interpreter.Frame;
import dev.inlay.internal.interpreter.ScriptMethod;
import dev.inlay.internal.interpreter.Section;
import dev.inlay.internal.runtime.AttributeMethod;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Definitions;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.NameErrors;
import dev.inlay.internal.runtime.Names;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.SealRules;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Visibility;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Defining, renaming and removing methods. */
@Builtins(CoreClass.MODULE)
final class ModuleDefinitions {
  private ModuleDefinitions() {}

  /** The caller's section, if the caller is this module's body. */
  private static Section sectionFor(Evaluation evaluation, RubyModule module) {
    return evaluation.frame() instanceof Frame frame
            && frame.self() == module
            && frame.scope().definesIn(module)
        ? frame.section()
        : Section.PUBLIC;
  }

  @Builtin("attr_reader")
  static RubyArray readers(Evaluation evaluation, RubyModule self, Object[] names) {
    return attributes(evaluation, self, names, "");
  }

  @Builtin("attr_writer")
  static RubyArray writers(Evaluation evaluation, RubyModule self, Object[] names) {
    return attributes(evaluation, self, names, "=");
  }

  @Builtin("attr_accessor")
  static RubyArray accessors(Evaluation evaluation, RubyModule self, Object[] names) {
    return attributes(evaluation, self, names, "", "=");
  }

  @Builtin("attr")
  static RubyArray attr(Evaluation evaluation, RubyModule self, Object[] names) {
    if (names.length == 2 && names[1] instanceof Boolean writable) {
      return writable
          ? accessors(evaluation, self, Arrays.copyOf(names, 1))
          : readers(evaluation, self, Arrays.copyOf(names, 1));
    }
    return readers(evaluation, self, names);
  }

  private static RubyArray attributes(
      Evaluation evaluation, RubyModule module, Object[] names, String... suffixes) {
    Visibility visibility = sectionFor(evaluation, module).visibility();
    RubyArray defined = RubyArray.empty(evaluation);
    for (Object each : names) {
      String name = Coerce.toSymbol(evaluation, each).name();
      if (!Names.isIdentifier(name, 0)) {
        throw NameErrors.of(evaluation, "invalid attribute name '" + name + "'", name, module);
      }
      for (String suffix : suffixes) {
        Definitions.define(
            evaluation,
            module,
            name + suffix,
            new AttributeMethod("@" + name, !suffix.isEmpty(), visibility, evaluation.place()));
        defined.add(evaluation, Symbol.of(name + suffix));
      }
    }
    return defined;
  }

  @Builtin("define_method")
  static Symbol defineMethod(
      Evaluation evaluation,
      RubyModule self,
      Symbol name,
      @Nullable Object body,
      @Nullable Proc block) {
    return define(evaluation, self, name, body, block, sectionFor(evaluation, self));
  }

  static Symbol define(
      Evaluation evaluation,
      RubyModule owner,
      Symbol name,
      @Nullable Object given,
      @Nullable Proc block,
      Section section) {
    Object body = given != null ? given : block;
    Visibility visibility = Definitions.visibilityFor(owner, name.name(), section.visibility());
    if (body == null) {
      throw Errors.argument(evaluation, "tried to create Proc object without a block");
    } else if (body instanceof Proc proc) {
      if (evaluation.realm().isSealed()) {
        SealRules.checkBlock(evaluation, proc);
      }
      section.define(evaluation, owner, name.name(), new ProcMethod(proc, visibility));
    } else if (body instanceof MethodObject source) {
      RubyModule home = source.method.owner();
      if (home instanceof RubyClass && !owner.inherits(home)) {
        throw Errors.type(
            evaluation,
            home.attached() != null
                ? "can't bind singleton method to a different class"
                : "bind argument must be a subclass of " + home.displayName());
      }
      section.install(evaluation, source.method.movedTo(owner, name.name(), visibility));
    } else {
      throw Errors.type(
          evaluation,
          "wrong argument type "
              + Errors.className(evaluation, body)
              + " (expected Proc/Method/UnboundMethod)");
    }
    return name;
  }

  @Builtin("alias_method")
  static Symbol aliasMethod(
      Evaluation evaluation, RubyModule self, Symbol newName, Symbol oldName) {
    Definitions.alias(evaluation, self, newName.name(), oldName.name());
    return newName;
  }

  @Builtin("remove_method")
  static RubyModule removeMethod(Evaluation evaluation, RubyModule self, Object[] names) {
    for (Object name : names) {
      Definitions.remove(evaluation, self, Coerce.toSymbol(evaluation, name).name());
    }
    return self;
  }

  @Builtin("undef_method")
  static RubyModule undefMethod(Evaluation evaluation, RubyModule self, Object[] names) {
    for (Object name : names) {
      Definitions.undefine(evaluation, self, Coerce.toSymbol(evaluation, name).name());
    }
    return self;
  }

  @Builtin(value = "ruby2_keywords", visibility = Visibility.PRIVATE)
  static void ruby2Keywords(Evaluation evaluation, RubyModule self, Object[] names) {
    for (Object name : names) {
      RubyMethod method =
          MethodLists.instanceMethod(evaluation, self, Coerce.toSymbol(evaluation, name)).method;
      SealRules.checkChange(evaluation, method.home());
      if (method instanceof ScriptMethod script) {
        script.markKeywords();
      } else if (method.body() instanceof BlockProc block) {
        block.markKeywords();
      }
    }
  }
}
