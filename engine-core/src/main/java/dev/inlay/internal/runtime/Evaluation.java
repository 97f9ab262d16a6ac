package dev.inlay.internal.runtime;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One run of script code on behalf of the host: its budget, its stack and its surroundings. It is
 * passed down every call, and belongs to one thread at a time.
 */
public final class Evaluation extends Budget {
  private final Realm realm;
  private final int maxDepth;
  private @Nullable Object receiver;

  private Environment environment;
  private @Nullable Activation frame;

  /** How many methods and blocks are under way. Compiled code sets it itself. */
  public int depth;

  private boolean needsFrames;
  private long unboundGlobals;
  private Object result = Nil.NIL;
  private Object handledException = Nil.NIL;
  @Nullable Object latestMatch;
  @Nullable ElementRead latestElementRead;

  /** Counts its changes to Java maps and sets, so that a walk knows when to look again. */
  public int javaTableChanges;

  private Refusal refusal = Refusal.UNDEFINED;
  private @Nullable Map<Class<?>, Object> states;

  /** Starts an evaluation. */
  public Evaluation(Realm realm, Environment environment) {
    this(realm, environment, realm.settings().steps());
  }

  /** Compiled code gives the step limit as a constant, so the JVM can work out its fuel. */
  public Evaluation(Realm realm, Environment environment, long stepLimit) {
    super(stepLimit);
    this.realm = realm;
    this.maxDepth = realm.settings().depth();
    this.environment = environment;
  }

  /** An evaluation with a stack of its own, for a generator that runs on another thread. */
  public Evaluation fork() {
    return new Evaluation(realm, environment);
  }

  /**
   * Goes on with the budget and the environment of another, which now waits. A fork and its asker
   * take turns so.
   */
  public void takeTurnFrom(Evaluation waiting) {
    continueFrom(waiting);
    environment = waiting.environment;
  }

  public Realm realm() {
    return realm;
  }

  public Budget budget() {
    return this;
  }

  public Environment environment() {
    return environment;
  }

  /** Makes an object the {@code self} of the host's script, and opens it to this evaluation. */
  public void putInside(Object object) {
    receiver = object;
  }

  /** What the host bound as {@code self}. */
  public @Nullable Object receiver() {
    return receiver;
  }

  /**
   * The frame of the code that is calling; null if that is Java, or compiled code that needs none.
   */
  public @Nullable Activation frame() {
    return frame != null && frame.depth == depth ? frame : null;
  }

  /** The innermost frame that exists, whatever runs inside it. */
  @Nullable Activation innermostFrame() {
    return frame;
  }

  /** How many methods and blocks are under way, with frames or without. */
  public int depth() {
    return depth;
  }

  public void setDepth(int depth) {
    this.depth = depth;
  }

  /** For compiled code that is about to go one call deeper, and has run out of depth or of fuel. */
  public void refuelToDescend() {
    // As on the tree, a call that is too deep costs no step.
    fuel += depth >= maxDepth ? 1 : 0;
    deeper();
    refuel();
  }

  private int deeper() {
    if (depth >= maxDepth) {
      throw Errors.stackTooDeep(this);
    }
    return depth + 1;
  }

  /**
   * Holds a result that compiled code cannot return unboxed, and gives back the mark that it
   * returns instead.
   */
  public long leaveResult(Object value, long mark) {
    result = value;
    return mark;
  }

  public Object takeResult() {
    Object value = result;
    result = Nil.NIL;
    return value;
  }

  /** Pushes a frame for the frameless code that is calling. */
  public void standIn(Activation caller, List<Location> stack) {
    caller.caller = frame;
    caller.depth = depth;
    caller.standsFor = stack;
    frame = caller;
  }

  /** Pops what {@link #standIn} pushed, if anything. */
  public void dismiss(@Nullable Activation caller) {
    if (caller != null) {
      frame = caller.caller;
      caller.caller = null;
    }
  }

  /**
   * Whether code may run without frames, which {@link Access} needs once a block from inside
   * another evaluation has run.
   */
  public boolean mayRunCompiled() {
    return !needsFrames;
  }

  public void requireFrames() {
    needsFrames = true;
  }

  /**
   * The {@code self} of the code that is calling. The host counts as {@code nil}: no one's peer.
   */
  public Object callerSelf() {
    Activation caller = frame();
    return caller == null ? Nil.NIL : caller.self();
  }

  /** Where the innermost script frame stands. */
  public @Nullable Place place() {
    Activation caller = frame();
    return caller == null ? null : new Place(caller.unit(), caller.position);
  }

  /** Pushes a frame, for one step. Pair it with {@link #leave} in a {@code finally}. */
  public void enter(Activation callee) {
    int deeper = deeper();
    step();
    depth = deeper;
    callee.depth = deeper;
    callee.caller = frame;
    frame = callee;
  }

  public void leave(Activation callee) {
    frame = callee.caller;
    depth = callee.depth - 1;
    callee.caller = null;
    callee.depth = 0;
  }

  /** Whether it has found that the host binds no name like that of the global with this mark. */
  public boolean knowsUnbound(long mark) {
    return (unboundGlobals & mark) != 0;
  }

  public void noteUnbound(long mark) {
    unboundGlobals |= mark;
  }

  /** {@code $!}: the exception being handled, or {@code nil}. */
  public Object handledException() {
    return handledException;
  }

  public void setHandledException(Object exception) {
    handledException = exception;
  }

  /** What {@code $~} was last set to, even for code that has no frame to keep it in. */
  public Object latestMatch() {
    return Nil.ifNull(latestMatch);
  }

  /** Why the innermost call of {@code method_missing} happened. */
  public Refusal refusal() {
    return refusal;
  }

  Refusal swapRefusal(Refusal next) {
    Refusal previous = refusal;
    refusal = next;
    return previous;
  }

  /** This evaluation's one instance of some library's state, made on first use. */
  public <T> T state(Class<T> key, Supplier<T> maker) {
    if (states == null) {
      states = new HashMap<>(4);
    }
    return key.cast(states.computeIfAbsent(key, unused -> maker.get()));
  }

  /** Calls a method as the runtime does, whatever its visibility to scripts. */
  public Object call(Object self, String name) {
    return Dispatch.resolve(this, Route.PROTOCOL, self, name)
        .call(this, self, null, null, null, null);
  }

  public Object call(Object self, String name, Object a) {
    return Dispatch.resolve(this, Route.PROTOCOL, self, name).call(this, self, a, null, null, null);
  }

  public Object call(Object self, String name, Object a, Object b) {
    return Dispatch.resolve(this, Route.PROTOCOL, self, name).call(this, self, a, b, null, null);
  }

  public Object apply(Object self, String name, Object[] arguments, @Nullable Proc block) {
    return Dispatch.resolve(this, Route.PROTOCOL, self, name).apply(this, self, arguments, block);
  }

  /** Calls a built-in as it was declared, whatever scripts have done to its name. */
  public Object callBuiltin(CoreClass owner, String name, Object self, Object... arguments) {
    RubyMethod method = Objects.requireNonNull(realm.builtins().method(owner, false, name), name);
    return method.ownedBy(realm.module(owner), name).apply(this, self, arguments, null);
  }
}
