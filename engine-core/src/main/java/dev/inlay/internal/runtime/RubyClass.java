package dev.inlay.internal.runtime;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A class, or the singleton class of one object. */
public final class RubyClass extends RubyModule {
  private final @Nullable RubyClass superclass;
  private final @Nullable Object attached;
  private final boolean attachedWeakly;
  private @Nullable WeakList<RubyClass> subclasses;
  private @Nullable CoreClass allocator;
  private @Nullable CallSite initializer;

  /** Set on a Java class once one of its instances has a singleton class. */
  volatile boolean hasSingletonInstances;

  RubyClass(
      Realm realm,
      @Nullable CoreClass core,
      @Nullable NativeMembers natives,
      @Nullable RubyClass superclass,
      @Nullable Object attached) {
    super(realm, core, natives);
    this.superclass = superclass;
    // A Java object finds its singleton class through a weak table, which this must not defeat.
    this.attachedWeakly = attached != null && !(attached instanceof RubyObject);
    this.attached = attachedWeakly ? new WeakReference<>(attached) : attached;
  }

  /** A new anonymous class. The caller runs the {@code inherited} hook. */
  public static RubyClass create(Evaluation evaluation, RubyClass superclass) {
    RubyClass created = new RubyClass(evaluation.realm(), null, null, superclass, null);
    evaluation.budget().work(superclass.ancestors().size());
    if (superclass.isJava()) {
      evaluation.realm().javaClasses().extend(evaluation, created, superclass);
    }
    synchronized (evaluation.realm()) {
      if (superclass.subclasses == null) {
        superclass.subclasses = new WeakList<>();
      }
      superclass.subclasses.add(created);
    }
    return evaluation.budget().track(created, 2 * BYTES);
  }

  /** A frozen class whose members come from Java. */
  public static RubyClass ofJava(
      RubyClass superclass,
      String name,
      NativeMembers members,
      NativeMembers statics,
      List<RubyModule> mixins) {
    RubyClass created = new RubyClass(superclass.realm(), null, members, superclass, null);
    created.becomeJava(name, statics, mixins);
    return created;
  }

  static RubyClass singletonOf(Object instance, RubyClass superclass) {
    RubyClass singleton = new RubyClass(superclass.realm(), null, null, superclass, instance);
    if (!superclass.isBuiltIn()) {
      // An instance is as sealed as its class, whenever it gains a singleton class.
      singleton.dateTo(superclass.era());
    }
    return singleton;
  }

  @Override
  public @Nullable RubyClass superclass() {
    return superclass;
  }

  @Override
  public @Nullable Object attached() {
    return attachedWeakly && attached instanceof WeakReference<?> weak
        ? Nil.ifNull(weak.get())
        : attached;
  }

  public boolean isSingleton() {
    return attached != null;
  }

  /** This class, or the nearest above it that is no singleton class. */
  public RubyClass realClassOfInstances() {
    RubyClass real = this;
    while (real.attached != null && real.superclass != null) {
      real = real.superclass;
    }
    return real;
  }

  /** This class or the nearest above it that stands for a Java class, if any does. */
  public @Nullable RubyClass javaBase() {
    return isJava() ? this : superclass == null ? null : superclass.javaBase();
  }

  /** Whether it is a script's subclass of a Java class. */
  public boolean extendsJava() {
    return !isJava() && javaBase() != null;
  }

  /** The direct subclasses that scripts made and that are still in use, oldest first. */
  public List<RubyClass> subclasses() {
    synchronized (realm()) {
      return subclasses == null ? List.of() : subclasses.alive();
    }
  }

  /** A blank instance, laid out as the nearest built-in ancestor says. */
  public RubyObject allocate(Evaluation evaluation) {
    CoreClass layout = allocator;
    if (layout == null) {
      layout = findAllocator(evaluation);
      allocator = layout;
    }
    if (layout == CoreClass.BASIC_OBJECT) {
      return allocatePlain(evaluation);
    }
    return Objects.requireNonNull(realm().builtins().allocate(evaluation, layout, this));
  }

  /** Whether its instances have turned out to be nothing but their variables. */
  public boolean hasPlainInstances() {
    return allocator == CoreClass.BASIC_OBJECT;
  }

  public RubyObject allocatePlain(Evaluation evaluation) {
    return evaluation.budget().track(new PlainObject(this), 64);
  }

  private CoreClass findAllocator(Evaluation evaluation) {
    if (isSingleton()) {
      throw Errors.type(evaluation, "can't create instance of singleton class");
    }
    for (RubyClass level = this; level != null; level = level.superclass) {
      CoreClass core = level.core();
      if (isJava() || (core != null && !core.declaration.hasAllocate)) {
        throw Errors.type(evaluation, "allocator undefined for " + displayName());
      }
      if (core != null && realm().builtins().hasAllocator(core)) {
        return core;
      }
    }
    return CoreClass.BASIC_OBJECT;
  }

  /** The {@code initialize} of a new instance, through a cache that {@code new} keeps per class. */
  public RubyMethod initializerOf(Evaluation evaluation, RubyObject instance) {
    CallSite site = initializer;
    if (site == null) {
      site = new CallSite("initialize", Route.PROTOCOL, false);
      initializer = site;
    }
    return site.target(evaluation, instance);
  }
}
