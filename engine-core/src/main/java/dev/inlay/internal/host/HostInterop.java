package dev.inlay.internal.host;

import dev.inlay.error.InlayException;
import dev.inlay.internal.host.collection.FacadeMethod;
import dev.inlay.internal.host.convert.DeclaredTypes;
import dev.inlay.internal.host.convert.ToScript;
import dev.inlay.internal.host.proxy.JavaSupertypes;
import dev.inlay.internal.host.reflect.InstanceMembers;
import dev.inlay.internal.host.reflect.JdkTypes;
import dev.inlay.internal.host.reflect.MemberFilter;
import dev.inlay.internal.host.reflect.ReadOnlyPolicy;
import dev.inlay.internal.host.reflect.StaticMembers;
import dev.inlay.internal.interpreter.Compiled;
import dev.inlay.internal.runtime.BuiltinTables;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Environment;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.FramelessCode;
import dev.inlay.internal.runtime.JavaClasses;
import dev.inlay.internal.runtime.Jump;
import dev.inlay.internal.runtime.NativeMembers;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.Settings;
import dev.inlay.internal.runtime.Stop;
import dev.inlay.internal.runtime.WeakIdentityMap;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * One engine's side of the border with Java: its realm, its Java classes and the values that went
 * out.
 */
public final class HostInterop implements JavaClasses {

  private final Realm realm;
  private final MemberFilter filter;
  private final Map<Class<?>, RubyModule> modules = new ConcurrentHashMap<>(8);

  private @Nullable DeclaredTypes declaredTypes;
  private final @Nullable ReadOnlyPolicy readOnly;

  /** The script value behind each string or exception that stands for one in the host. */
  private final WeakIdentityMap<Object> originals = new WeakIdentityMap<>();

  /**
   * Whether Java has come back into the engine from within a script. Its evaluations must then be
   * known to {@link ThreadState}.
   */
  private boolean reentered;

  public HostInterop(Settings settings, BuiltinTables builtins, FramelessCode framelessCode) {
    this.filter = new MemberFilter(settings);
    this.readOnly = settings.readOnly() ? new ReadOnlyPolicy() : null;
    this.realm = new Realm(settings, builtins, this, framelessCode);
  }

  public static HostInterop of(Evaluation evaluation) {
    return (HostInterop) evaluation.realm().javaClasses();
  }

  public Realm realm() {
    return realm;
  }

  public MemberFilter filter() {
    return filter;
  }

  public DeclaredTypes declaredTypes() {
    DeclaredTypes known = declaredTypes;
    return known != null ? known : makeDeclaredTypes();
  }

  private synchronized DeclaredTypes makeDeclaredTypes() {
    if (declaredTypes == null) {
      declaredTypes = new DeclaredTypes();
    }
    return declaredTypes;
  }

  /** Null unless {@code inlay.host.readonly} is set. */
  public @Nullable ReadOnlyPolicy readOnly() {
    return readOnly;
  }

  /** Notes that a script has made a Java object, which it may change in read-only mode too. */
  public <T> T madeByScript(T object) {
    if (readOnly != null) {
      readOnly.noteMade(object);
    }
    return object;
  }

  public InstanceMembers membersOf(Class<?> type) {
    return (InstanceMembers) Objects.requireNonNull(moduleOf(type).natives());
  }

  public WeakIdentityMap<Object> originals() {
    return originals;
  }

  /**
   * Runs a task as a new evaluation. Whatever ends it early becomes an {@link InlayException}. If a
   * script of this engine is waiting for it, it spends that one's budget.
   */
  public <T> @Nullable T evaluate(
      Environment environment, @Nullable Object receiver, Task<T> task) {
    Evaluation evaluation = new Evaluation(realm, environment);
    int state = ThreadState.state()[ThreadState.AT];
    Evaluation waiting = state == ThreadState.REGISTERED ? ThreadState.in(realm) : null;
    if (waiting != null || state == ThreadState.UNREGISTERED) {
      noteReentry();
    }
    ThreadState running = ThreadState.begin(evaluation);
    try {
      evaluation.open(waiting, running.oversight());
      if (receiver != null) {
        evaluation.putInside(ToScript.bound(evaluation, receiver));
      }
      return task.run(evaluation);
    } catch (RubyError | Stop | Jump | StackOverflowError | OutOfMemoryError failure) {
      throw forHost(evaluation, failure);
    } finally {
      running.end();
      evaluation.close(waiting);
    }
  }

  /** Whether a compiled entry may run now, on the thread whose state this is. */
  public boolean mayStart(int[] state, Compiled entry) {
    return state[ThreadState.AT] == ThreadState.IDLE
        && entry.speculation.isFit()
        && !reentered
        && !realm.isClosed();
  }

  /** Runs an entry that {@link #mayStart}. It makes its own evaluation and shows it to no one. */
  @Nullable Object start(
      int[] state,
      Compiled entry,
      Environment environment,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c) {
    state[ThreadState.AT] = ThreadState.UNREGISTERED;
    try {
      return entry.start(environment, a, b, c);
    } catch (RubyError | Stop | Jump | StackOverflowError | OutOfMemoryError failure) {
      throw forHost(new Evaluation(realm, environment), failure);
    } finally {
      ThreadState.endUnregistered(state);
    }
  }

  private static InlayException forHost(Evaluation evaluation, Throwable failure) {
    return ExceptionTranslator.forHost(
        evaluation, failure instanceof OutOfMemoryError ? evaluation.heapExhausted() : failure);
  }

  void noteReentry() {
    reentered = true;
  }

  @Override
  public RubyClass classOf(Class<?> type) {
    return (RubyClass) moduleOf(type);
  }

  @Override
  public boolean staysItself(Class<?> type) {
    return ToScript.staysItself(type);
  }

  @Override
  public Object facadeOf(Evaluation evaluation, Object value, CoreClass kind) {
    return FacadeMethod.facadeOf(evaluation, value, kind);
  }

  @Override
  public void extend(Evaluation evaluation, RubyClass subclass, RubyClass base) {
    JavaSupertypes.begin(evaluation, subclass, javaTypeOf(base));
  }

  /** The Java type that one of our modules stands for. */
  public static Class<?> javaTypeOf(RubyModule module) {
    return ((InstanceMembers) Objects.requireNonNull(module.natives())).type();
  }

  /** The module that gives script classes an interface's default methods. */
  public RubyModule defaultsOf(Class<?> type) {
    return realm
        .state(Implementing.class, Implementing::new)
        .modules
        .computeIfAbsent(
            type,
            unused ->
                RubyModule.ofJava(
                    realm,
                    type.getName() + " defaults",
                    new InstanceMembers(this, type, true),
                    new StaticMembers(this, void.class),
                    List.of()));
  }

  /** The names under which a script may override each Java method. */
  public Map<Method, List<String>> scriptNames() {
    return realm.state(Implementing.class, Implementing::new).names;
  }

  /** The class, or for an interface the module, that stands for a Java type. */
  public RubyModule moduleOf(Class<?> type) {
    RubyModule module = modules.get(type);
    return module != null ? module : make(type);
  }

  private RubyModule make(Class<?> type) {
    synchronized (realm) {
      RubyModule module = modules.get(type);
      if (module == null) {
        NativeMembers members = new InstanceMembers(this, type, false);
        NativeMembers statics = new StaticMembers(this, type);
        module =
            type.isInterface()
                ? RubyModule.ofJava(realm, type.getName(), members, statics, mixinsOf(type))
                : RubyClass.ofJava(
                    superclassOf(type), type.getTypeName(), members, statics, mixinsOf(type));
        modules.put(type, module);
      }
      return module;
    }
  }

  private RubyClass superclassOf(Class<?> type) {
    Class<?> above = type.getSuperclass();
    return type == Throwable.class
        ? realm.type(CoreClass.STANDARD_ERROR)
        : above == null ? realm.type(CoreClass.OBJECT) : classOf(above);
  }

  private List<RubyModule> mixinsOf(Class<?> type) {
    List<RubyModule> mixins = new ArrayList<>();
    for (Class<?> implemented : type.getInterfaces()) {
      mixins.add(moduleOf(implemented));
    }
    CoreClass protocol =
        type == Object.class
            ? CoreClass.JAVA_OBJECT
            : type == Record.class
                ? CoreClass.JAVA_RECORD
                : type == Comparable.class
                    ? CoreClass.JAVA_COMPARABLE
                    : type.isInterface() || filter.isOpaque(type)
                        ? null
                        : collectionProtocolOf(type);
    if (protocol != null) {
      // With Array among its ancestors a list is a kind of Array, and gets what scripts add to it.
      CoreClass kind = kindOf(type);
      if (kind != null) {
        mixins.add(realm.module(kind));
      }
      mixins.add(realm.module(protocol));
    }
    return mixins;
  }

  /** The kind of Ruby collection that a Java class's instances are; null if none. */
  public static @Nullable CoreClass kindOf(Class<?> type) {
    if (type.isArray() || List.class.isAssignableFrom(type)) {
      return CoreClass.ARRAY;
    }
    return Map.class.isAssignableFrom(type)
        ? CoreClass.HASH
        : Set.class.isAssignableFrom(type) ? CoreClass.SET : null;
  }

  /** The module that makes a Java class answer Ruby's collection methods, if it is a collection. */
  public static @Nullable CoreClass collectionProtocolOf(Class<?> type) {
    CoreClass kind = kindOf(type);
    if (kind != null) {
      return kind == CoreClass.ARRAY
          ? CoreClass.JAVA_LIST
          : kind == CoreClass.HASH ? CoreClass.JAVA_MAP : CoreClass.JAVA_SET;
    }
    return Iterable.class.isAssignableFrom(type) || JdkTypes.isOneShot(type)
        ? CoreClass.JAVA_ITERABLE
        : null;
  }

  /**
   * The script class of a Java class that the host named or bound, with its constructors and
   * statics.
   */
  public RubyModule open(Class<?> type) {
    if (filter.open(type)) {
      realm.guards().invalidateAll();
    }
    return moduleOf(type);
  }

  /** What only an engine whose scripts implement Java types needs. */
  private static final class Implementing {
    final Map<Class<?>, RubyModule> modules = new ConcurrentHashMap<>();
    final Map<Method, List<String>> names = new ConcurrentHashMap<>();
  }
}
