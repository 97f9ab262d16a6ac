package dev.inlay.tools;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;

/** Checks what one method declares, and enters it in its class's calls and in the catalog. */
final class DeclarationReader {
  private static final Set<String> ALWAYS_PRIVATE =
      Set.of(
          "initialize",
          "initialize_copy",
          "initialize_clone",
          "initialize_dup",
          "respond_to_missing?");

  private final Elements elements;
  private final ExecutableElement method;
  private final String name;
  private final List<JavaType> parameters;
  private final JavaType result;

  DeclarationReader(Elements elements, ExecutableElement method) {
    this.elements = elements;
    this.method = method;
    this.name = method.getSimpleName().toString();
    this.parameters =
        method.getParameters().stream().map(each -> JavaType.of(each.asType())).toList();
    this.result = JavaType.of(method.getReturnType());
  }

  void readInto(CallsWriter calls, Catalog catalog) throws InvalidDeclarationException {
    AnnotationValues builtin = AnnotationValues.find(elements, method, "Builtin");
    if (builtin != null) {
      readBuiltin(builtin, calls, catalog);
    }
    AnnotationValues constant = AnnotationValues.find(elements, method, "BuiltinConstant");
    if (constant != null) {
      readConstant(constant, calls, catalog);
    }
    AnnotationValues allocator = AnnotationValues.find(elements, method, "Allocator");
    if (allocator != null) {
      readAllocator(allocator, calls, catalog);
    }
  }

  private void readBuiltin(AnnotationValues builtin, CallsWriter calls, Catalog catalog)
      throws InvalidDeclarationException {
    List<String> owners = owners(builtin);
    Signature signature = Signature.of(parameters);
    boolean forwards = builtin.flag("forwards");
    boolean singleton = builtin.flag("singleton");
    boolean function = builtin.flag("function");
    String enumerator = builtin.text("enumerator");
    require(!builtin.texts("value").isEmpty(), "a built-in needs a name");
    require(!(singleton && function), "a function is a singleton method already");
    require(
        !forwards || (signature.rest() && !signature.keywords()),
        "forwards needs an Object[] and no Keywords");
    require(
        enumerator.equals("NONE") || signature.needsBlock(),
        "enumerator needs a Proc that is not @Nullable");

    String id = calls.addBuiltin(name, signature, result, enumerator);
    String keywordUse = forwards ? "FORWARDS" : signature.keywords() ? "TAKES" : "NONE";
    String arity = builtin.text("arity");
    String shape =
        "%s, %s, %s, KeywordUse.%s, %s"
            .formatted(
                signature.required(),
                signature.optional(),
                signature.rest(),
                keywordUse,
                arity.equals(String.valueOf(Integer.MIN_VALUE)) ? signature.arity() : arity);
    Function<String, String> withVisibility =
        visibility ->
            "%s.of(%s, Visibility.%s, %s)".formatted(calls.className(), id, visibility, shape);
    for (String owner : owners) {
      for (String scriptName : builtin.texts("value")) {
        boolean hidden = function || (!singleton && ALWAYS_PRIVATE.contains(scriptName));
        Catalog.Table table = singleton ? Catalog.Table.SINGLETON_METHODS : Catalog.Table.METHODS;
        catalog.add(
            owner,
            table,
            scriptName,
            withVisibility.apply(hidden ? "PRIVATE" : builtin.text("visibility")),
            method);
        if (function) {
          catalog.add(
              owner,
              Catalog.Table.SINGLETON_METHODS,
              scriptName,
              withVisibility.apply("PUBLIC"),
              method);
        }
      }
    }
  }

  private void readConstant(AnnotationValues constant, CallsWriter calls, Catalog catalog)
      throws InvalidDeclarationException {
    List<String> owners = owners(constant);
    require(
        parameters.isEmpty() || takes(EngineNames.EVALUATION),
        "a constant takes an Evaluation or nothing");
    require(!result.isVoid(), "a constant needs a value");
    String expression = calls.addConstant(name, !parameters.isEmpty(), result);
    for (String owner : owners) {
      for (String scriptName : constant.texts("value")) {
        catalog.add(owner, Catalog.Table.CONSTANTS, scriptName, expression, method);
      }
    }
  }

  private void readAllocator(AnnotationValues allocator, CallsWriter calls, Catalog catalog)
      throws InvalidDeclarationException {
    List<String> owners = owners(allocator);
    require(
        takes(EngineNames.EVALUATION, EngineNames.RUBY_CLASS),
        "an allocator takes an Evaluation and a RubyClass");
    require(isRubyObject(method.getReturnType()), "an allocator returns a RubyObject");
    String expression = calls.addAllocator(name);
    for (String owner : owners) {
      catalog.add(owner, Catalog.Table.ALLOCATOR, "allocate", expression, method);
    }
  }

  private static boolean isRubyObject(TypeMirror type) {
    return type instanceof DeclaredType declared
        && (JavaType.of(type).is(EngineNames.RUNTIME + "RubyObject")
            || isRubyObject(((TypeElement) declared.asElement()).getSuperclass()));
  }

  /** Makes the checks that all kinds of declaration share, and gives the owners. */
  private List<String> owners(AnnotationValues declaration) throws InvalidDeclarationException {
    TypeElement type = (TypeElement) Objects.requireNonNull(method.getEnclosingElement());
    Set<Modifier> modifiers = method.getModifiers();
    require(
        modifiers.contains(Modifier.STATIC) && !modifiers.contains(Modifier.PRIVATE),
        "a declaration must be static and not private");
    require(
        type.getNestingKind() == NestingKind.TOP_LEVEL,
        "a declaration must be in a top-level class");
    require(
        result.isVoid() || result.scriptValue("result") != null,
        "a " + result.name() + " is not a script value");
    if (!declaration.texts("on").isEmpty()) {
      return declaration.texts("on");
    }
    AnnotationValues builtins = AnnotationValues.find(elements, type, "Builtins");
    if (builtins == null) {
      throw new InvalidDeclarationException("no owner: put @Builtins on " + type.getSimpleName());
    }
    return builtins.texts("value");
  }

  private boolean takes(String... types) {
    return parameters.stream().map(JavaType::name).toList().equals(List.of(types));
  }

  private static void require(boolean holds, String message) throws InvalidDeclarationException {
    if (!holds) {
      throw new InvalidDeclarationException(message);
    }
  }
}
