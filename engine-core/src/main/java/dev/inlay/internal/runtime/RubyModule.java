package dev.inlay.internal.runtime;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A module or class: its name, its place among its ancestors, and its tables of methods, constants
 * and class variables.
 *
 * <p>Each module keeps its own stretch of the ancestor list, its <em>chain</em>: what it prepends,
 * itself, and what it includes. A class's ancestors are its chain and then its superclass's. Chains
 * are replaced, never changed, so readers need no lock.
 */
public class RubyModule extends RubyObject {
  /** The estimated size of a module with small tables. */
  static final int BYTES = 512;

  private final Realm realm;
  private final @Nullable CoreClass core;
  private final @Nullable NativeMembers natives;
  private final MethodTable methods = new MethodTable(this);
  private final ConstantTable constants = new ConstantTable(this);
  private @Nullable NativeMembers singletonNatives;
  private volatile List<RubyModule> chain = List.of(this);
  private @Nullable WeakList<RubyModule> includers;
  private volatile @Nullable String baseName;
  private volatile @Nullable RubyModule namespace;
  private volatile boolean temporarilyNamed;
  private boolean builtIn;
  private int era;

  RubyModule(Realm realm, @Nullable CoreClass core, @Nullable NativeMembers natives) {
    this.realm = realm;
    this.core = core;
    this.natives = natives;
    this.builtIn = core != null;
    this.era = core != null || natives != null ? 0 : realm.era();
  }

  /** A new anonymous module, which is an instance of {@code Module} or of the subclass given. */
  public static RubyModule create(Evaluation evaluation, RubyClass type) {
    RubyModule module = new RubyModule(evaluation.realm(), null, null);
    module.type = RubyClass.singletonOf(module, type);
    return evaluation.budget().track(module, 2 * BYTES);
  }

  /** A frozen module whose members come from Java. */
  public static RubyModule ofJava(
      Realm realm,
      String name,
      NativeMembers members,
      NativeMembers statics,
      List<RubyModule> mixins) {
    RubyModule module = new RubyModule(realm, null, members);
    module.becomeJava(name, statics, mixins);
    return module;
  }

  final void becomeJava(String name, NativeMembers statics, List<RubyModule> mixins) {
    baseName = name;
    singletonNatives = statics;
    builtIn = true;
    for (RubyModule mixin : mixins) {
      Mixins.include(this, mixin);
    }
    freeze();
  }

  public final Realm realm() {
    return realm;
  }

  /** Which built-in this is, if it is one. */
  public final @Nullable CoreClass core() {
    return core;
  }

  public final @Nullable NativeMembers natives() {
    return natives;
  }

  /** Whether it is one of the three modules that every ordinary object inherits. */
  public final boolean isRoot() {
    return core == CoreClass.BASIC_OBJECT || core == CoreClass.KERNEL || core == CoreClass.OBJECT;
  }

  /** Whether it stands for a Java class or interface. */
  public final boolean isJava() {
    return core == null && singletonNatives != null;
  }

  /** Whether the engine, a bundled library or Java defined it, and no script. */
  final boolean isBuiltIn() {
    return builtIn;
  }

  /** The {@linkplain Seal era} that it belongs to. A metaclass shares its module's. */
  final int era() {
    return attached() instanceof RubyModule module ? module.era() : era;
  }

  final void dateTo(int newEra) {
    era = newEra;
  }

  /**
   * Makes a new module the work of the file whose top level names it, which may be a library or
   * sealed code that loads late.
   */
  final void creditTo(Unit file) {
    builtIn = file.isLibrary();
    era = Math.min(era, file.era());
  }

  public final MethodTable methods() {
    return methods;
  }

  public final ConstantTable constants() {
    return constants;
  }

  /** The superclass; a module has none. */
  public @Nullable RubyClass superclass() {
    return null;
  }

  /** The one instance of a singleton class; null for any other module. */
  public @Nullable Object attached() {
    return null;
  }

  final RubyClass makeMetaclass() {
    synchronized (realm) {
      RubyClass meta = type;
      if (meta == null) {
        RubyClass parent = superclass();
        RubyClass above =
            parent != null
                ? parent.dispatchClass()
                : realm.type(this instanceof RubyClass ? CoreClass.CLASS : CoreClass.MODULE);
        NativeMembers members =
            core == null ? singletonNatives : new CoreMembers(realm, core, true);
        meta = new RubyClass(realm, null, members, above, this);
        type = meta;
      }
      return meta;
    }
  }

  final List<RubyModule> chain() {
    return chain;
  }

  final void setChain(List<RubyModule> modules) {
    chain = List.copyOf(modules);
    realm.ledger().count(chain, 48L * modules.size());
  }

  final WeakList<RubyModule> includers() {
    if (includers == null) {
      includers = new WeakList<>();
    }
    return includers;
  }

  public final List<RubyModule> ancestors() {
    List<RubyModule> ancestors = new ArrayList<>();
    for (RubyModule level = this; level != null; level = level.superclass()) {
      ancestors.addAll(level.chain);
    }
    return ancestors;
  }

  /** Ruby's {@code self <= other}. */
  public final boolean inherits(RubyModule other) {
    boolean isClass = other instanceof RubyClass;
    for (RubyModule level = this; level != null; level = level.superclass()) {
      // Only a Java collection's class has another class, such as Array, in its chain.
      if ((isClass && !level.isJava()) ? level == other : level.chain.contains(other)) {
        return true;
      }
    }
    return false;
  }

  /** The module in which this one was first named; null at top level and while anonymous. */
  public final @Nullable RubyModule namespace() {
    return namespace;
  }

  final @Nullable String baseName() {
    return baseName;
  }

  /** Names an anonymous module after the constant that it is assigned to. */
  final void christen(@Nullable RubyModule outer, String name) {
    boolean permanent = outer == null || outer.hasPermanentName();
    if (baseName == null || (permanent && !hasPermanentName())) {
      for (RubyModule above = outer; above != null; above = above.namespace) {
        if (above == this) {
          return;
        }
      }
      namespace = outer;
      baseName = name;
      temporarilyNamed = false;
    }
  }

  /** Names, or with null unnames, a module that no constant has named for good. */
  public final void setTemporaryName(@Nullable String name) {
    namespace = null;
    baseName = name;
    temporarilyNamed = true;
  }

  public final boolean hasPermanentName() {
    RubyModule outermost = this;
    for (RubyModule outer = namespace; outer != null; outer = outer.namespace) {
      outermost = outer;
    }
    return outermost.baseName != null && !outermost.temporarilyNamed;
  }

  /** The qualified name, or null while anonymous. */
  public final @Nullable String name() {
    String base = baseName;
    RubyModule outer = namespace;
    return base == null || outer == null ? base : outer.displayName() + "::" + base;
  }

  /** The name, or what stands for it in {@code inspect} and in errors. */
  public final String displayName() {
    Object instance = attached();
    if (instance != null) {
      return "#<Class:"
          + (instance instanceof RubyModule module
              ? module.displayName()
              : Values.defaultText(realm, instance))
          + ">";
    }
    String name = name();
    return name != null ? name : Values.defaultText(realm, this);
  }

  /** "class" or "module", for error texts. */
  public final String kind() {
    return this instanceof RubyClass ? "class" : "module";
  }

  @Override
  public final boolean isFrozen() {
    return super.isFrozen() || (attached() instanceof RubyObject object && object.isFrozen());
  }

  /** Raises a {@code FrozenError} unless the calling code may change its methods and ancestors. */
  public final void checkOpen(Evaluation evaluation) {
    if (isFrozen()) {
      throw Errors.frozenModule(evaluation, this);
    }
    if (realm.isSealed()) {
      SealRules.checkChange(evaluation, this);
    }
  }

  /** Takes over another module's mixins, methods and constants, as {@code dup} does. */
  public final void copyDefinitionsFrom(RubyModule original) {
    Mixins.copy(original, this);
    methods.copyFrom(original.methods);
    constants.copyFrom(original.constants);
  }
}
