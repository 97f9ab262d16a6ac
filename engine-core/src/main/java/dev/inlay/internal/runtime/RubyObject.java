package dev.inlay.internal.runtime;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An object with a class, instance variables and a frozen flag: every script value but numbers,
 * symbols, {@code nil}, booleans and Java objects.
 *
 * <p>A variable whose name lacks the {@code @} is the runtime's own, and scripts do not see it.
 */
public class RubyObject {
  private static final @Nullable Object[] NO_SLOTS = new Object[0];

  /** The class that dispatch starts from. Only a module's is null, until it is first needed. */
  @Nullable RubyClass type;

  @Nullable Shape shape;

  /** May be shorter than the shape while another thread adds a variable; readers check. */
  @Nullable Object[] slots = NO_SLOTS;

  private boolean frozen;

  /** Prefer a factory, or pass the result to {@link Budget#track}. */
  public RubyObject(RubyClass type) {
    this.type = type;
  }

  RubyObject() {}

  /** Where dispatch starts: the singleton class if there is one. */
  public final RubyClass dispatchClass() {
    RubyClass known = type;
    return known != null ? known : ((RubyModule) this).makeMetaclass();
  }

  public final boolean dispatchesFrom(RubyClass start) {
    return type == start;
  }

  /** What {@code class} answers. */
  public final RubyClass realClass() {
    return dispatchClass().realClassOfInstances();
  }

  /** Makes the singleton class if there is none yet. */
  public final RubyClass singletonClass(Evaluation evaluation) {
    synchronized (evaluation.realm()) {
      RubyClass current = dispatchClass();
      if (current.attached() != this) {
        current = evaluation.budget().track(RubyClass.singletonOf(this, current), RubyModule.BYTES);
        type = current;
      }
      return current;
    }
  }

  public boolean isFrozen() {
    return frozen;
  }

  public void freeze() {
    frozen = true;
  }

  /** Raises a {@code FrozenError} if the object is frozen. */
  public final void checkMutable(Evaluation evaluation) {
    if (frozen) {
      throw Errors.frozen(evaluation, this);
    }
  }

  /** The instance variable's value, or null if it is not set. */
  public final @Nullable Object variable(String name) {
    Shape current = shape;
    return current == null ? null : slot(current.slotOf(name));
  }

  final @Nullable Object slot(int index) {
    @Nullable Object[] current = slots;
    return index >= 0 && index < current.length ? current[index] : null;
  }

  /** Sets an instance variable, frozen or not. */
  public final void setVariable(Evaluation evaluation, String name, Object value) {
    Shape current = shape == null ? evaluation.realm().rootShape() : shape;
    evaluation.budget().work(current.size());
    int index = current.slotOf(name);
    if (index < 0) {
      store(evaluation, current.with(evaluation, name), current.size(), value);
    } else {
      store(evaluation, current, index, value);
    }
  }

  final void store(Evaluation evaluation, Shape next, int index, Object value) {
    @Nullable Object[] current = slots;
    if (index >= current.length) {
      current =
          current.length == 0 && index < 4 ? new Object[4] : Arrays.copyOf(current, index * 2);
      slots = evaluation.budget().track(current, Budget.SLOT_BYTES * current.length);
    }
    current[index] = value;
    shape = next;
  }

  /** Unsets an instance variable, and returns its value if it had one. */
  public final @Nullable Object removeVariable(Evaluation evaluation, String name) {
    Object removed = variable(name);
    if (removed != null) {
      Map<String, Object> kept = variables(true);
      kept.remove(name);
      shape = null;
      slots = NO_SLOTS;
      for (Map.Entry<String, Object> entry : kept.entrySet()) {
        setVariable(evaluation, entry.getKey(), entry.getValue());
      }
    }
    return removed;
  }

  /** A snapshot of the instance variables that scripts see, in the order they were set. */
  public final Map<String, Object> variables() {
    return variables(false);
  }

  private Map<String, Object> variables(boolean withHidden) {
    Map<String, Object> found = new LinkedHashMap<>();
    List<String> names = shape == null ? List.of() : shape.names();
    for (int index = 0; index < names.size(); index++) {
      Object value = slot(index);
      if (value != null && (withHidden || names.get(index).startsWith("@"))) {
        found.put(names.get(index), value);
      }
    }
    return found;
  }

  /** Makes a Java clone into a blank, unfrozen instance of a class. */
  final void resetAs(RubyClass newType) {
    type = newType;
    shape = null;
    slots = NO_SLOTS;
    frozen = false;
  }

  /** Takes over another object's instance variables, as {@code dup} does. */
  public final void copyVariablesFrom(Evaluation evaluation, RubyObject original) {
    @Nullable Object[] copy = original.slots.clone();
    slots = evaluation.budget().track(copy, Budget.SLOT_BYTES * copy.length);
    shape = original.shape;
  }
}
