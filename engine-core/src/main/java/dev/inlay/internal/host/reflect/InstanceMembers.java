package dev.inlay.internal.host.reflect;

import dev.inlay.internal.host.HostInterop;
import dev.inlay.internal.host.collection.CollectionAccess;
import dev.inlay.internal.host.collection.FacadeMethod;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.BuiltinMethod;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Names;
import dev.inlay.internal.runtime.NativeMembers;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.Visibility;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The instance methods that one engine's scripts find in a Java class. */
public final class InstanceMembers implements NativeMembers {
  /** The runtime relies on these, so only a public Java method of exactly the name replaces one. */
  private static final Set<String> RESERVED =
      Set.of(
          "class",
          "inspect",
          "to_s",
          "singleton_class",
          "initialize",
          "eql?",
          "equal?",
          "is_a?",
          "respond_to?",
          "method_missing");

  private final HostInterop interop;
  private final Class<?> type;
  private final @Nullable CoreClass protocol;

  /**
   * Whether these are an interface's default methods, for script classes. Otherwise an interface
   * offers none.
   */
  private final boolean defaults;

  // Each is worked out when first needed. Racing threads arrive at the same.
  private volatile @Nullable Map<String, JavaMethod> javaMethods;
  private volatile @Nullable CollectionAccess collectionAccess;
  private volatile @Nullable Set<String> hiddenFields;
  private volatile @Nullable Boolean hasOwnEquality;
  private volatile @Nullable Boolean printsItself;

  public InstanceMembers(HostInterop interop, Class<?> type, boolean defaults) {
    this.defaults = defaults;
    this.interop = interop;
    this.type = type;
    this.protocol = interop.filter().isOpaque(type) ? null : HostInterop.collectionProtocolOf(type);
  }

  @Override
  public @Nullable RubyMethod method(String name) {
    if (type.isInterface()) {
      return defaults ? defaultMethod(name) : null;
    }
    JavaMethod own = newJavaMethod(name);
    RubyMethod ofCollection = collectionMethod(name);
    if (ofCollection != null) {
      return own == null || addsNothingTo(ofCollection, own, name)
          ? ofCollection
          : shared(own, ofCollection.ownedBy(interop.moduleOf(type), name), name);
    } else if (type.isEnum() && name.endsWith("?") && candidates(name).isEmpty()) {
      return RESERVED.contains(name) ? null : EnumPredicate.allOf(interop.filter(), type).get(name);
    }
    // A method belongs to the class that changes it, so that owners mean what they do in Ruby.
    JavaMethod inherited =
        type.getSuperclass() == null || type == Throwable.class
            ? null
            : interop.membersOf(type.getSuperclass()).newJavaMethod(name);
    if (own == null ? inherited == null : inherited != null && own.isAlike(inherited)) {
      return null;
    }
    RubyMethod ofObject = builtinAbove(name);
    return ofObject != null
        ? shared(own, ofObject, name)
        : own != null ? own : NativeMembers.undefined();
  }

  private @Nullable RubyMethod defaultMethod(String name) {
    List<JavaMember> members = offered(name);
    members.removeIf(member -> member.method() == null || !member.method().isDefault());
    return members.isEmpty() ? null : new JavaMethod(interop, type, members);
  }

  private @Nullable JavaMethod newJavaMethod(String name) {
    List<JavaMember> offered = offered(name);
    return offered.isEmpty() ? null : new JavaMethod(interop, type, offered);
  }

  /** The Java members under a name, whatever Ruby has under it. */
  @Nullable JavaMethod javaMethod(String name) {
    Map<String, JavaMethod> known = javaMethods;
    if (known == null) {
      known = new ConcurrentHashMap<>(4);
      javaMethods = known;
    }
    JavaMethod method = known.get(name);
    if (method == null) {
      method = newJavaMethod(name);
      if (method != null) {
        method.ownedBy(interop.moduleOf(type), name);
        known.put(name, method);
      }
    }
    return method;
  }

  private List<JavaMember> candidates(String name) {
    return JavaType.of(type).instanceMembersNamed(name);
  }

  private List<JavaMember> offered(String name) {
    List<JavaMember> offered = new ArrayList<>(1);
    for (JavaMember member : candidates(name)) {
      if (interop.filter().offers(type, member) && !isReserved(member, name)) {
        offered.add(member);
      }
    }
    return offered;
  }

  private boolean isReserved(JavaMember member, String name) {
    boolean exact =
        member.name().equals(name)
            && member.visibility() == Visibility.PUBLIC
            && !JdkTypes.isJdk(member.declarer());
    return !exact
        && (RESERVED.contains(name)
            || (name.equals("message") && Throwable.class.isAssignableFrom(type)));
  }

  private RubyMethod shared(@Nullable JavaMethod java, RubyMethod ruby, String name) {
    List<JavaMember> preferred = new ArrayList<>();
    if (java != null) {
      java.ownedBy(interop.moduleOf(type), name);
      // Against Object's methods the JDK's win too, as ArrayList's clone() does.
      boolean againstObject = collectionMethod(name) == null;
      for (JavaMember member : java.members) {
        if (againstObject || LibraryCollections.isHostsOwn(type, member, name)) {
          preferred.add(member);
        }
      }
    }
    return new SharedNameMethod(java, ruby, preferred);
  }

  /** Whether Ruby's method takes every call that Java's would, as {@code size} does. */
  private boolean addsNothingTo(RubyMethod ruby, JavaMethod java, String name) {
    for (JavaMember member : java.members) {
      int count = member.parameterTypes.length;
      if (LibraryCollections.isHostsOwn(type, member, name)
          || !(ruby.underlying() instanceof BuiltinMethod builtin && builtin.takes(count))
          || (count > 0 && member.parameterTypes[count - 1].isInterface())) {
        return false;
      }
    }
    return true;
  }

  /** The protocol's own method, or else Array's, Hash's or Set's, or else Enumerable's. */
  private @Nullable RubyMethod collectionMethod(String name) {
    if (protocol == null) {
      return null;
    }
    RubyMethod own = publicBuiltin(protocol, name);
    CoreClass kind = HostInterop.kindOf(type);
    if (own != null || kind == null) {
      return own != null ? own : publicBuiltin(CoreClass.ENUMERABLE, name);
    }
    // A script's version of a built-in may call super, or an alias may name one: both need a
    // facade.
    RubyMethod found = interop.realm().type(kind).methods().find(name);
    boolean ofKind =
        found != null
            && (publicBuiltin(kind, name) != null
                || (found instanceof BuiltinMethod
                    && found.home().core() == kind
                    && found.visibility() == Visibility.PUBLIC));
    return found != null && ofKind
        ? new FacadeMethod(kind, found, collectionAccess())
        : publicBuiltin(CoreClass.ENUMERABLE, name);
  }

  private @Nullable RubyMethod publicBuiltin(CoreClass owner, String name) {
    RubyMethod method = interop.realm().builtins().method(owner, false, name);
    return method != null && method.visibility() == Visibility.PUBLIC ? method : null;
  }

  /** The built-in that instances would run if Java had no member of the name. */
  private @Nullable RubyMethod builtinAbove(String name) {
    for (RubyModule ancestor : interop.moduleOf(type).ancestors()) {
      CoreClass core = ancestor.core();
      RubyMethod builtin =
          core == null ? null : interop.realm().builtins().method(core, false, name);
      if (builtin != null) {
        return builtin.ownedBy(ancestor, name);
      }
    }
    return null;
  }

  public CollectionAccess collectionAccess() {
    CollectionAccess known = collectionAccess;
    if (known == null) {
      known = new CollectionAccess(interop, type);
      collectionAccess = known;
    }
    return known;
  }

  /** The instance fields that are hidden, or whose getters are; in a record, any not offered. */
  Set<String> hiddenFields() {
    Set<String> names = hiddenFields;
    if (names == null) {
      names = new HashSet<>();
      for (JavaMember member :
          JdkTypes.isJdk(type) ? List.<JavaMember>of() : JavaType.of(type).members) {
        if (member.isStatic()
            || member.parameterTypes.length > 0
            || JdkTypes.isJdk(member.declarer())) {
          continue;
        }
        MemberFilter filter = interop.filter();
        if (member.isField() && filter.hides(type, member)) {
          names.add(member.name());
        } else if (!member.isField()
            && (type.isRecord() ? !filter.offers(type, member) : filter.hides(type, member))) {
          for (Declaration field : member.propertyFields) {
            names.add(field.name());
          }
        }
      }
      hiddenFields = names;
    }
    return names;
  }

  /**
   * Whether {@code equals} and {@code hashCode} may run. No setting but a hiding mark stops them.
   */
  boolean hasOwnEquality() {
    Boolean known = hasOwnEquality;
    if (known == null) {
      known = true;
      for (String name : List.of("equals", "hashCode")) {
        for (JavaMember member : candidates(name)) {
          known &= !(member.overridesJdk() && interop.filter().hides(type, member));
        }
      }
      hasOwnEquality = known;
    }
    return known;
  }

  boolean printsItself() {
    Boolean known = printsItself;
    if (known == null) {
      known = JavaText.isAlwaysSafe(interop.filter(), this);
      printsItself = known;
    }
    return known;
  }

  @Override
  public Collection<String> methodNames() {
    Set<String> names =
        new TreeSet<>(
            type.isInterface() && !defaults
                ? Set.of()
                : JavaType.of(type).instanceMembers.keySet());
    CoreClass kind = protocol == null || type.isInterface() ? null : HostInterop.kindOf(type);
    if (kind != null) {
      names.addAll(interop.realm().builtins().methodNames(kind, false));
    } else if (type.isEnum()) {
      names.addAll(EnumPredicate.allOf(interop.filter(), type).keySet());
    }
    names.removeIf(name -> method(name) == null);
    return names;
  }

  @Override
  public @Nullable String whyWithheld(String name) {
    return type.isInterface() ? null : interop.filter().whyWithheld(type, candidates(name));
  }

  /** A public static field, or a public nested type. */
  @Override
  public @Nullable Object constant(Evaluation evaluation, String name) {
    for (JavaMember member : JavaType.of(type).staticMembersNamed(name)) {
      if (member.isField()
          && member.visibility() == Visibility.PUBLIC
          && interop.filter().offers(type, member)) {
        return new MemberCall(interop, type, member)
            .run(evaluation, interop.moduleOf(type), name, Arguments.NONE);
      }
    }
    for (Class<?> nested :
        interop.filter().isOpen(type) ? type.getDeclaredClasses() : new Class<?>[0]) {
      if (nested.getSimpleName().equals(name)
          && Modifier.isPublic(nested.getModifiers())
          && !interop.filter().marks.isHidden(nested)) {
        return interop.moduleOf(nested);
      }
    }
    return null;
  }

  @Override
  public Collection<String> constantNames() {
    return JavaType.of(type).staticMembers.entrySet().stream()
        .filter(
            entry ->
                Names.isConstant(entry.getKey())
                    && entry.getValue().get(0).isField()
                    && entry.getValue().get(0).visibility() == Visibility.PUBLIC
                    && interop.filter().offers(type, entry.getValue().get(0)))
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }

  public Class<?> type() {
    return type;
  }
}
