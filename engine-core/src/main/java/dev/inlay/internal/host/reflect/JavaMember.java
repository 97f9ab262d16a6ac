package dev.inlay.internal.host.reflect;

import dev.inlay.internal.runtime.Visibility;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A Java method, constructor, or the reading or writing of a field, as a member of one class.
 * Engines share it, and each {@link MemberFilter} decides whether its scripts get it.
 */
public final class JavaMember {
  public final Class<?>[] parameterTypes;

  /** Its own declaration, and then those that it overrides. */
  final List<Declaration> declarations;

  final MemberInvoker invoker;

  /** The fields whose getter or setter it is. Only the building of a {@link JavaType} adds any. */
  List<Declaration> propertyFields = List.of();

  private final Declaration declaration;
  private final boolean writesField;
  private String name;
  private Visibility visibility;

  /** Worked out at the first call. Racing threads arrive at the same. */
  private @Nullable GenericSignature signature;

  JavaMember(List<Declaration> declarations, Declaration entryPoint, boolean writesField) {
    this.declarations = declarations;
    this.declaration = declarations.get(0);
    this.writesField = writesField;
    this.invoker = new MemberInvoker(this, entryPoint, writesField);
    this.parameterTypes =
        writesField ? new Class<?>[] {declaration.resultType()} : declaration.parameterTypes();
    this.name = declaration.name();
    this.visibility =
        declaration.isPublic()
            ? Visibility.PUBLIC
            : Modifier.isProtected(declaration.modifiers())
                ? Visibility.PROTECTED
                : Visibility.PRIVATE;
  }

  static JavaMember of(Declaration declaration) {
    return new JavaMember(List.of(declaration), declaration, false);
  }

  /** Gives one of Kotlin's internal members, public to the JVM, the standing of its source. */
  void makeInternal() {
    int suffix = name.indexOf('$');
    name = suffix > 0 ? name.substring(0, suffix) : name;
    visibility = Visibility.PRIVATE;
  }

  /** The lowest declaration that someone wrote; a proxy's has no marks or generic types. */
  Declaration source() {
    for (Declaration each : declarations) {
      if (!each.declarer().isSynthetic() && !Framework.isGenerated(each.declarer())) {
        return each;
      }
    }
    return declaration;
  }

  /** The method's lowest declaration; null for a constructor or a field. */
  public @Nullable Method method() {
    return declaration.reflected() instanceof Method method ? method : null;
  }

  public String name() {
    return name;
  }

  public Class<?> declarer() {
    return declaration.declarer();
  }

  public Visibility visibility() {
    return visibility;
  }

  /** Whether it belongs to the class rather than to an instance, as a constructor does too. */
  public boolean isStatic() {
    return isConstructor() || declaration.isStatic();
  }

  boolean isConstructor() {
    return declaration.kind() == Declaration.Kind.CONSTRUCTOR;
  }

  boolean isField() {
    return declaration.kind() == Declaration.Kind.FIELD;
  }

  boolean writesField() {
    return writesField;
  }

  boolean isEnumConstant() {
    return declaration.isEnumConstant();
  }

  boolean isVarArgs() {
    return declaration.isVarArgs();
  }

  Class<?> resultType() {
    return declaration.resultType();
  }

  /** Whether it is a method of the JDK, or overrides one. */
  public boolean overridesJdk() {
    for (Declaration each : declarations) {
      if (JdkTypes.isJdk(each.declarer())) {
        return true;
      }
    }
    return false;
  }

  /** Whether it is the other member of a supertype, or overrides it. */
  boolean standsFor(JavaMember inherited) {
    Declaration wanted = inherited.declaration;
    for (Declaration each : declarations) {
      if (each.declarer() == wanted.declarer()
          && each.kind() == wanted.kind()
          && each.name().equals(wanted.name())
          && Arrays.equals(each.parameterTypes(), wanted.parameterTypes())) {
        return writesField == inherited.writesField;
      }
    }
    return false;
  }

  public GenericSignature signature() {
    GenericSignature known = signature;
    if (known == null) {
      known = GenericSignature.of(this);
      signature = known;
    }
    return known;
  }

  /** {@code discount(double, String)}. */
  @Override
  public String toString() {
    return Arrays.stream(parameterTypes)
        .map(Class::getSimpleName)
        .collect(Collectors.joining(", ", name + "(", ")"));
  }
}
