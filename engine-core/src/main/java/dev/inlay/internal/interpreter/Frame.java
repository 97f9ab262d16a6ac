package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Activation;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.LexicalScope;
import dev.inlay.internal.runtime.Names;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.Routine;
import dev.inlay.internal.runtime.RubyMethod;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The variables and context of running code. A block's frame links to the one it was written in,
 * and keeps it alive. A slot that holds null has not been assigned, and reads as {@code nil}.
 */
public final class Frame extends Activation {
  private static final @Nullable Object[] NO_LOCALS = new Object[0];

  final Evaluation evaluation;
  final Object self;
  final Code code;
  final @Nullable Object[] locals;
  final LexicalScope scope;
  final @Nullable RubyMethod method;
  final @Nullable Proc block;
  final @Nullable Frame parent;

  /** For a block, the proc that is running. */
  @Nullable BlockProc proc;

  /**
   * Whether a block runs as a lambda or a method: strict about arguments, and ended by {@code
   * return}.
   */
  boolean lambda;

  /** The value of the {@link Signal} under way. */
  Object carried = Nil.NIL;

  private @Nullable Rarities rarities;

  Frame(
      Evaluation evaluation,
      Object self,
      Code code,
      LexicalScope scope,
      @Nullable RubyMethod method,
      @Nullable Proc block,
      @Nullable Frame parent) {
    this.evaluation = evaluation;
    this.self = self;
    this.code = code;
    this.locals = code.size == 0 ? NO_LOCALS : new Object[code.size];
    this.scope = scope;
    this.method = method;
    this.block = block;
    this.parent = parent;
    this.position = code.position;
  }

  /** The script code that called a built-in; an empty top level if Java did. */
  public static Frame callerOf(Evaluation evaluation) {
    return evaluation.frame() instanceof Frame frame ? frame : Script.emptyFrame(evaluation);
  }

  @Override
  public Evaluation evaluation() {
    return evaluation;
  }

  @Override
  public Object self() {
    return self;
  }

  @Override
  public Routine routine() {
    return code;
  }

  @Override
  public LexicalScope scope() {
    return scope;
  }

  @Override
  public @Nullable RubyMethod method() {
    return method;
  }

  /** What {@code yield} calls. */
  public @Nullable Proc block() {
    return block;
  }

  @Override
  public @Nullable Activation maker() {
    return code.scope.kind == Scope.Kind.BLOCK ? parent : null;
  }

  /**
   * A frame that compiled code makes only when a proc must close over it, or a built-in must see
   * it.
   */
  public static Frame forCompiled(
      Lowering lowering,
      Evaluation evaluation,
      Object self,
      @Nullable Proc block,
      @Nullable Frame parent) {
    return new Frame(
        evaluation,
        self,
        lowering.code(),
        lowering.lexicalScope(),
        lowering.method(),
        block,
        parent);
  }

  public Object local(int slot) {
    return Nil.ifNull(locals[slot]);
  }

  public void setLocal(int slot, Object value) {
    locals[slot] = value;
  }

  public Object localOrUnset(int slot) {
    Object value = locals[slot];
    return value == null ? Op.UNSET : value;
  }

  public boolean isSet(int slot) {
    return locals[slot] != null;
  }

  /** Sets a variable to what may be {@link Op#UNSET}. */
  public void adopt(int slot, Object value) {
    locals[slot] = value == Op.UNSET ? null : value;
  }

  public @Nullable Frame parent() {
    return parent;
  }

  public Object carried() {
    return carried;
  }

  /** The frame so many blocks further out. */
  @SuppressWarnings("NullAway") // The translator counted the levels.
  Frame outer(int levels) {
    Frame frame = this;
    for (int level = 0; level < levels; level++) {
      frame = frame.parent;
    }
    return frame;
  }

  /**
   * The frame that a {@code return} passes on to: a block's maker, or what runs a {@code class <<
   * object}.
   */
  @Nullable Activation enclosing() {
    return parent == null && code.scope.kind == Scope.Kind.BODY && scope.module().attached() != null
        ? caller()
        : parent;
  }

  /** Whether this code stands at a source's top level, outside any method or class. */
  boolean isTopLevel() {
    return method == null && scope.isTopLevel();
  }

  @Override
  public Collection<String> localNames() {
    Set<String> names = new LinkedHashSet<>();
    for (Scope level = code.scope; level != null; level = level.parent) {
      for (String name : level.names()) {
        if (Names.isLocal(name)) {
          names.add(name);
        }
      }
    }
    return names;
  }

  @Override
  public Object lastMatch() {
    return home().rarities().lastMatch;
  }

  @Override
  public void setLastMatch(Object match) {
    home().rarities().lastMatch = match;
  }

  /** {@code $_}. */
  @Override
  public Object lastLine() {
    return home().rarities().lastLine;
  }

  public void setLastLine(Object line) {
    home().rarities().lastLine = line;
  }

  /** The outermost frame of this evaluation, so that threads which share a block share no match. */
  private Frame home() {
    return parent == null || parent.evaluation != evaluation ? this : parent.home();
  }

  /** What a {@code def} here makes, after {@code private} and its kin without arguments. */
  public Section section() {
    Section section = rarities == null ? null : rarities.section;
    if (section != null) {
      return section;
    } else if (parent != null && parent.scope == scope) {
      return parent.section();
    }
    return isTopLevel() ? Section.PRIVATE : Section.PUBLIC;
  }

  public void setSection(Section section) {
    if (proc != null && parent != null && parent.scope == scope) {
      parent.setSection(section);
    } else if (code.scope.kind != Scope.Kind.METHOD) {
      rarities().section = section;
    }
  }

  private Rarities rarities() {
    if (rarities == null) {
      rarities = new Rarities();
    }
    return rarities;
  }

  /** What few frames need, kept apart so that the rest stay small. */
  private static final class Rarities {
    Object lastMatch = Nil.NIL;
    Object lastLine = Nil.NIL;
    @Nullable Section section;
  }
}
