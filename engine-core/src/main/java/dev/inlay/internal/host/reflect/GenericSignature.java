package dev.inlay.internal.host.reflect;

import dev.inlay.internal.host.collection.CollectionArguments;
import dev.inlay.internal.host.convert.DeclaredTypes;
import dev.inlay.internal.host.convert.GenericTypes;
import java.lang.reflect.Type;
import java.util.List;

/**
 * A member's types with their arguments.
 *
 * @param owner the class whose type variables they may mention
 * @param needsReceiver whether a parameter's conversion depends on the receiver
 * @param declaresResult whether the result's type tells something that its class does not
 */
public record GenericSignature(
    Class<?> owner,
    List<Type> parameters,
    Type result,
    boolean needsReceiver,
    boolean declaresResult,
    boolean resultDependsOnReceiver) {

  static GenericSignature of(JavaMember member) {
    Declaration source = member.source();
    Type result = source.genericResultType();
    List<Type> parameters =
        member.writesField() ? List.of(result) : List.of(source.genericParameterTypes());
    boolean needsReceiver = !parameters.isEmpty() && CollectionArguments.applyTo(source.declarer());
    for (Type parameter : parameters) {
      needsReceiver |= !(parameter instanceof Class<?>) && GenericTypes.dependsOnOwner(parameter);
    }
    boolean generic = !(result instanceof Class<?>) && !member.writesField();
    boolean dependent = generic && GenericTypes.dependsOnOwner(result);
    return new GenericSignature(
        source.declarer(),
        parameters,
        result,
        needsReceiver && !member.isStatic(),
        dependent || (generic && DeclaredTypes.isInformative(result)),
        dependent);
  }
}
