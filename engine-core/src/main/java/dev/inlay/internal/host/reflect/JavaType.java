package dev.inlay.internal.host.reflect;

import dev.inlay.internal.host.proxy.JavaSubclass;
import dev.inlay.internal.runtime.Names;
import dev.inlay.policy.Hidden;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The members of one Java class, inherited ones too, under every name that scripts know them by. It
 * is immutable and shared by the JVM. Which of them an engine offers is up to {@link MemberFilter}.
 */
public final class JavaType {
  /** For classes that outlive ours. A ClassValue on one would keep our class loader alive. */
  private static final Map<Class<?>, JavaType> LASTING = new ConcurrentHashMap<>();

  /** For classes that keep ours alive anyway, and may be unloaded before them. */
  private static final ClassValue<JavaType> PASSING =
      new ClassValue<>() {
        @Override
        protected JavaType computeValue(Class<?> type) {
          return new JavaType(type);
        }
      };

  /** For when either may go first: a sibling loader's classes, and a parent's lambdas. */
  private static final Map<Class<?>, Reference<JavaType>> UNRELATED = new WeakHashMap<>();

  /** Under each name, the members that bear it exactly come before those that it is an alias of. */
  final Map<String, List<JavaMember>> instanceMembers = new HashMap<>();

  final Map<String, List<JavaMember>> staticMembers = new HashMap<>();

  /** Every member, and the fields that are not public, which only bear marks. */
  final List<JavaMember> members = new ArrayList<>();

  /** The class itself, its superclasses, and then their interfaces. */
  final List<Class<?>> supertypes;

  /** The frameworks that have made a wrapper of it. */
  final List<Framework> wrappers;

  /** What {@link HeldSecrets} has worked out. Racing threads arrive at the same. */
  volatile @Nullable List<Field> printedFields;

  /** The classes generated for scripts to extend, by their supertypes. Lock it to use it. */
  public final Map<List<Class<?>>, JavaSubclass> subclasses = new HashMap<>(0);

  public static JavaType of(Class<?> type) {
    JavaType known = LASTING.get(type);
    if (known != null) {
      return known;
    }
    ClassLoader ours = JavaType.class.getClassLoader();
    if (type.isHidden() || !descends(ours, type.getClassLoader())) {
      return descends(type.getClassLoader(), ours) ? PASSING.get(type) : unrelated(type);
    }
    JavaType made = new JavaType(type);
    return Objects.requireNonNullElse(LASTING.putIfAbsent(type, made), made);
  }

  private static boolean descends(@Nullable ClassLoader loader, @Nullable ClassLoader ancestor) {
    return loader == ancestor || (loader != null && descends(loader.getParent(), ancestor));
  }

  private static synchronized JavaType unrelated(Class<?> type) {
    Reference<JavaType> kept = UNRELATED.get(type);
    JavaType known = kept == null ? null : kept.get();
    if (known == null) {
      known = new JavaType(type);
      UNRELATED.put(type, new WeakReference<>(known));
    }
    return known;
  }

  private JavaType(Class<?> type) {
    supertypes = OverrideResolver.supertypesOf(type);
    wrappers = JdkTypes.isJdk(type) ? List.of() : Framework.wrapping(supertypes);
    members.addAll(OverrideResolver.methodsOf(type, supertypes));
    Map<Class<?>, KotlinMetadata> kotlinClasses = kotlinClasses();
    PropertyFields properties = new PropertyFields(kotlinClasses);
    for (Class<?> declarer : supertypes) {
      addFields(declarer, properties);
    }
    if (!Modifier.isAbstract(type.getModifiers()) && !Enum.class.isAssignableFrom(type)) {
      for (Declaration constructor : Declaration.allIn(type, Declaration.Kind.CONSTRUCTOR)) {
        members.add(JavaMember.of(constructor));
      }
    }
    applyKotlinVisibility(kotlinClasses);
    properties.tie(members);
    List<JavaMember> named = new ArrayList<>(members.size());
    for (JavaMember member : members) {
      if (member.writesField()) {
        add(member.name() + "=", member);
        add(Names.snakeCase(member.name()) + "=", member);
      } else if (isWithinReach(member)) {
        add(member.name(), member);
        named.add(member);
      }
    }
    for (JavaMember member : named) {
      for (String alias : member.isConstructor() ? Set.<String>of() : Aliases.of(member)) {
        add(alias, member);
      }
    }
  }

  private void addFields(Class<?> declarer, PropertyFields properties) {
    boolean jdk = JdkTypes.isJdk(declarer);
    for (Declaration field : Declaration.allIn(declarer, Declaration.Kind.FIELD)) {
      if (!jdk) {
        properties.add(field);
      }
      if (!jdk || field.isPublic()) {
        members.add(new JavaMember(List.of(field), entryPoint(field, "read"), false));
      }
      if (field.isPublic() && !Modifier.isFinal(field.modifiers())) {
        members.add(new JavaMember(List.of(field), entryPoint(field, "write"), true));
      }
    }
    if (!jdk) {
      properties.addBuilt(declarer);
    }
  }

  /** An entity that Hibernate has enhanced loads and tracks a field only through its accessors. */
  private Declaration entryPoint(Declaration field, String action) {
    if (field.isPublic() && wrappers.contains(Framework.HIBERNATE)) {
      for (JavaMember method : members) {
        if (method.name().equals("$$_hibernate_" + action + "_" + field.name())) {
          return method.source();
        }
      }
    }
    return field;
  }

  private Map<Class<?>, KotlinMetadata> kotlinClasses() {
    Map<Class<?>, KotlinMetadata> found = new HashMap<>(0);
    for (Class<?> declarer : supertypes) {
      boolean kotlin =
          !JdkTypes.isJdk(declarer) && Declaration.isAnnotated(declarer, "kotlin.Metadata");
      KotlinMetadata metadata = kotlin ? KotlinMetadata.of(declarer) : null;
      if (metadata != null) {
        found.put(declarer, metadata);
      }
    }
    return found;
  }

  private void applyKotlinVisibility(Map<Class<?>, KotlinMetadata> kotlinClasses) {
    for (JavaMember member : kotlinClasses.isEmpty() ? List.<JavaMember>of() : members) {
      KotlinMetadata metadata = kotlinClasses.get(member.source().declarer());
      if (metadata != null
          && (member.isField()
              ? metadata.isInternalField(member.name())
              : metadata.isInternal(
                  member.isConstructor() ? "<init>" : member.name(), member.parameterTypes))) {
        member.makeInternal();
      }
    }
  }

  /** No setting opens a field that is not public, or what the JDK keeps to itself. */
  private static boolean isWithinReach(JavaMember member) {
    Declaration own = member.declarations.get(0);
    if (!JdkTypes.isJdk(own.declarer())) {
      return !own.isSynthetic()
          && (own.isPublic() || (!member.isField() && !member.overridesJdk()));
    }
    return own.isPublic() && !(own.declarer() == Object.class && Modifier.isFinal(own.modifiers()));
  }

  /** Whether reflection cannot list its public methods or constructors, which a subclass needs. */
  public boolean mentionsAbsentClass() {
    for (JavaMember member : members) {
      Declaration own = member.declarations.get(0);
      if (own.isPublic() && !member.isField() && own.reflected() == null) {
        return true;
      }
    }
    return false;
  }

  /** The methods that a subclass overrides for scripts: those in reach, and the abstract ones. */
  public List<Method> overridableMethods() {
    List<Method> methods = new ArrayList<>();
    for (JavaMember member : members) {
      Method method = member.method();
      boolean isAbstract = method != null && Modifier.isAbstract(method.getModifiers());
      if (method != null
          && !Marks.isAlwaysHidden(member)
          && (isAbstract || isWithinReach(member))) {
        for (Declaration each :
            isAbstract ? member.declarations : List.of(Declaration.of(method))) {
          if (each.reflected() instanceof Method declared) {
            methods.add(declared);
          }
        }
      }
    }
    return methods;
  }

  /** The constructors that no annotation hides, also those of an abstract class. */
  public static Map<Constructor<?>, JavaMember> constructorsOf(Class<?> type) {
    Map<Constructor<?>, JavaMember> constructors = new LinkedHashMap<>();
    for (Declaration declaration : Declaration.allIn(type, Declaration.Kind.CONSTRUCTOR)) {
      if (declaration.reflected() instanceof Constructor<?> constructor
          && !constructor.isAnnotationPresent(Hidden.class)) {
        constructors.put(constructor, JavaMember.of(declaration));
      }
    }
    return constructors;
  }

  @Nullable Class<?> supertypeNamed(String name) {
    for (Class<?> supertype : supertypes) {
      if (supertype.getName().equals(name)) {
        return supertype;
      }
    }
    return null;
  }

  List<JavaMember> instanceMembersNamed(String name) {
    return instanceMembers.getOrDefault(name, List.of());
  }

  List<JavaMember> staticMembersNamed(String name) {
    return staticMembers.getOrDefault(name, List.of());
  }

  /** The instance method of exactly this Java name that takes nothing. */
  @Nullable JavaMember methodWithoutParameters(String name) {
    for (JavaMember member : instanceMembersNamed(name)) {
      if (member.name().equals(name) && member.parameterTypes.length == 0 && !member.isField()) {
        return member;
      }
    }
    return null;
  }

  private void add(String name, JavaMember member) {
    Map<String, List<JavaMember>> table = member.isStatic() ? staticMembers : instanceMembers;
    List<JavaMember> named = table.get(name);
    if (named != null && named.contains(member)) {
      return;
    } else if (named == null) {
      named = new ArrayList<>(1);
      table.put(name, named);
    }
    named.add(member);
  }
}
