package dev.inlay.internal.runtime;

import java.lang.invoke.VarHandle;
import java.lang.ref.WeakReference;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One engine's world: its classes, constants and globals. It starts almost empty, and makes each
 * built-in class when a script first meets it. Many threads may use it at once.
 */
@SuppressWarnings("EnumOrdinal") // An EnumMap could not be read without the lock.
public final class Realm {
  /** The name whose guard breaks when {@link #operatorsIntact} changes. */
  public static final String OPERATORS = "<operators>";

  private final Settings settings;
  private final FramelessCode framelessCode;
  private final BuiltinTables builtins;
  private final JavaClasses javaClasses;
  private final Guards guards = new Guards();
  private final Shape rootShape = new Shape();
  private final @Nullable RubyModule[] modules = new RubyModule[CoreClass.ALL.size()];
  private final ConcurrentHashMap<Object, Object> states = new ConcurrentHashMap<>(4);
  private final LexicalScope topLevel;
  private final RubyObject main;
  private volatile @Nullable WeakIdentityMap<RubyObject> companions;
  private volatile @Nullable Seal seal;
  private volatile int era;
  private @Nullable MemoryLedger ledger;
  private boolean operatorsIntact = true;
  private volatile boolean closed;
  private volatile @Nullable WeakReference<Object> engine;

  public Realm(
      Settings settings,
      BuiltinTables builtins,
      JavaClasses javaClasses,
      FramelessCode framelessCode) {
    this.framelessCode = framelessCode;
    this.settings = settings;
    this.builtins = builtins;
    this.javaClasses = javaClasses;
    RubyClass object = type(CoreClass.OBJECT);
    topLevel = LexicalScope.topLevel(object);
    main = new RubyObject(object);
    main.type =
        new RubyClass(this, null, new CoreMembers(this, CoreClass.MAIN, false), object, main);
  }

  /** Names the object that the host holds for as long as it uses this engine. */
  public void belongTo(Object engine) {
    this.engine = new WeakReference<>(engine);
  }

  /** Whether the host has let go of the engine, so that threads that wait on its behalf may end. */
  public boolean isDropped() {
    WeakReference<Object> known = engine;
    return closed || (known != null && known.refersTo(null));
  }

  /** Stops what is running, at its next check, and everything later. */
  public void close() {
    closed = true;
  }

  public boolean isClosed() {
    return closed;
  }

  /** Closes all that is defined so far against the code that is loaded from now on. */
  public synchronized void beginEra() {
    Seal known = seal != null ? seal : new Seal();
    known.close(this);
    seal = known;
    era = known.latestEra();
    guards.invalidateAll();
  }

  /** How many times it has been sealed. */
  public int era() {
    return era;
  }

  /** Ask this first on a common path, so that other engines never load the classes of sealing. */
  public boolean isSealed() {
    return era > 0;
  }

  Seal seal() {
    return Objects.requireNonNull(seal);
  }

  public Settings settings() {
    return settings;
  }

  public BuiltinTables builtins() {
    return builtins;
  }

  public JavaClasses javaClasses() {
    return javaClasses;
  }

  public FramelessCode framelessCode() {
    return framelessCode;
  }

  public Guards guards() {
    return guards;
  }

  Shape rootShape() {
    return rootShape;
  }

  public LexicalScope topLevel() {
    return topLevel;
  }

  /** The top-level {@code self}, where the host gives no receiver. */
  public RubyObject main() {
    return main;
  }

  synchronized MemoryLedger ledger() {
    if (ledger == null) {
      ledger = new MemoryLedger(this);
    }
    return ledger;
  }

  public RubyClass type(CoreClass core) {
    return (RubyClass) module(core);
  }

  public RubyModule module(CoreClass core) {
    RubyModule module = modules[core.ordinal()];
    return module != null ? module : make(core);
  }

  private synchronized RubyModule make(CoreClass core) {
    RubyModule module = modules[core.ordinal()];
    if (module != null) {
      return module;
    }
    CoreClass.Declaration declaration = core.declaration;
    NativeMembers members = new CoreMembers(this, core, false);
    module =
        declaration.isModule
            ? new RubyModule(this, core, members)
            : new RubyClass(
                this,
                core,
                members,
                declaration.superclass == null ? null : type(declaration.superclass),
                null);
    module.christen(
        declaration.namespace == null ? null : module(declaration.namespace), declaration.name);
    if (declaration.mixin != null) {
      Mixins.include(module, module(declaration.mixin));
    }
    // Other threads read the array without the lock.
    VarHandle.releaseFence();
    modules[core.ordinal()] = module;
    return module;
  }

  /** The class where a search for the value's methods starts. */
  public RubyClass dispatchClassOf(Object value) {
    if (value instanceof RubyObject object) {
      return object.dispatchClass();
    }
    CoreClass core = immediateClassOf(value);
    if (core != null) {
      return type(core);
    }
    RubyObject companion = companionOf(value);
    return companion != null ? companion.dispatchClass() : javaClasses.classOf(value.getClass());
  }

  /** What {@code class} answers. */
  public RubyClass classOf(Object value) {
    return dispatchClassOf(value).realClassOfInstances();
  }

  /** The class of a value that has no identity or state of its own; null for any other. */
  static @Nullable CoreClass immediateClassOf(Object value) {
    if (value instanceof Long || value instanceof BigInteger) {
      return CoreClass.INTEGER;
    } else if (value instanceof Double) {
      return CoreClass.FLOAT;
    } else if (value instanceof Boolean truth) {
      return truth ? CoreClass.TRUE : CoreClass.FALSE;
    } else if (value == Nil.NIL) {
      return CoreClass.NIL;
    }
    return value instanceof Symbol ? CoreClass.SYMBOL : null;
  }

  public boolean isA(Object value, RubyModule module) {
    return dispatchClassOf(value).inherits(module);
  }

  public boolean isA(Object value, CoreClass core) {
    return isA(value, module(core));
  }

  /** The value's singleton class, made if need be. */
  public RubyClass singletonClassOf(Evaluation evaluation, Object value) {
    if (value instanceof RubyObject object) {
      return object.singletonClass(evaluation);
    } else if (value instanceof Boolean || value == Nil.NIL) {
      return dispatchClassOf(value);
    } else if (!Values.isJava(value)) {
      throw Errors.type(evaluation, "can't define singleton");
    }
    RubyObject companion = mutableStateOf(evaluation, value);
    synchronized (this) {
      RubyClass type = companion.dispatchClass();
      if (!type.isSingleton()) {
        // Call sites key Java objects by their Java class, which no longer settles the method.
        type.hasSingletonInstances = true;
        guards.invalidateAll();
        type = evaluation.budget().track(RubyClass.singletonOf(value, type), RubyModule.BYTES);
        companion.type = type;
      }
      return type;
    }
  }

  /** What holds a Java object's instance variables and singleton class, once it has any. */
  public @Nullable RubyObject companionOf(Object value) {
    WeakIdentityMap<RubyObject> known = companions;
    return known == null ? null : known.get(value);
  }

  /** Where the value's instance variables are written. Raises a {@code FrozenError} if nowhere. */
  public RubyObject mutableStateOf(Evaluation evaluation, Object value) {
    RubyObject holder =
        value instanceof RubyObject object
            ? object
            : Values.isJava(value) ? makeCompanion(evaluation, value) : null;
    if (holder == null || holder.isFrozen()) {
      throw Errors.frozen(evaluation, value);
    }
    return holder;
  }

  private synchronized RubyObject makeCompanion(Evaluation evaluation, Object value) {
    WeakIdentityMap<RubyObject> known = companions;
    if (known == null) {
      known = new WeakIdentityMap<>();
      companions = known;
    }
    RubyObject companion = known.get(value);
    if (companion == null) {
      companion = evaluation.budget().track(new RubyObject(dispatchClassOf(value)), 96);
      known.put(value, companion);
    }
    return companion;
  }

  /** The engine's one instance of some library's state, made on first use. */
  public <T> T state(Class<T> key, Supplier<T> maker) {
    Object state = states.get(key);
    if (state == null) {
      states.putIfAbsent(key, maker.get());
      state = states.get(key);
    }
    return key.cast(Objects.requireNonNull(state));
  }

  /** Makes a cache known that is not a library's {@link #state}. */
  public void addCache(Cache cache) {
    states.put(cache, cache);
  }

  void emptyCaches() {
    for (Object state : states.values()) {
      if (state instanceof Cache cache) {
        cache.empty();
      }
    }
  }

  /** Whether a script has required this library. */
  public boolean hasFeature(String feature) {
    return states.containsKey(feature);
  }

  /** Records that a library is loaded, and says whether that is news. */
  public boolean addFeature(String feature) {
    return states.putIfAbsent(feature, true) == null;
  }

  /** Forgets a library whose loading failed, so that it can be required again. */
  public void removeFeature(String feature) {
    states.remove(feature);
  }

  /** Whether no script has touched the operators of the classes that have short cuts. */
  public boolean operatorsIntact() {
    return operatorsIntact;
  }

  void operatorsMayChange(RubyModule module) {
    CoreClass core = module.core();
    if (core != null
        && (module.isRoot()
            || List.of(
                    CoreClass.INTEGER,
                    CoreClass.FLOAT,
                    CoreClass.STRING,
                    CoreClass.SYMBOL,
                    CoreClass.ARRAY,
                    CoreClass.HASH,
                    CoreClass.NIL,
                    CoreClass.TRUE,
                    CoreClass.FALSE)
                .contains(core))) {
      operatorsIntact = false;
      guards.invalidate(OPERATORS);
    }
  }
}
