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

  /** The class that dispatch starts from. Only a module's is null, until it is first needed. */
  @Nullable RubyClass type;

  @Nullable Shape shape;

  /** May be shorter than the shape while another thread adds a variable; readers check. */
  private @Nullable Object @Nullable [] slots;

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

  /** The same for a comparison: null for a module whose metaclass is not made yet. */
  public final @Nullable RubyClass knownDispatchClass() {
    return type;
  }

  public final @Nullable Shape shape() {
    return shape;
  }

  /** For compiled code, once it has written the variable that the new shape adds. */
  public final void setShape(Shape next) {
    shape = next;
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

  public final @Nullable Object slot(int index) {
    if (this instanceof PlainObject plain) {
      return index < PlainObject.FIELDS ? plain.field(index) : element(index - PlainObject.FIELDS);
    }
    return element(index);
  }

  /** A variable that is not in a field. */
  public final @Nullable Object element(int index) {
    @Nullable Object[] current = slots;
    return current != null && index >= 0 && index < current.length ? current[index] : null;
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

  public final void store(Evaluation evaluation, Shape next, int index, Object value) {
    if (!(this instanceof PlainObject plain)) {
      setElement(evaluation, index, value);
    } else if (index < PlainObject.FIELDS) {
      plain.setField(index, value);
    } else {
      setElement(evaluation, index - PlainObject.FIELDS, value);
    }
    if (shape != next) {
      shape = next;
    }
  }

  public final void setElement(Evaluation evaluation, int index, Object value) {
    @Nullable Object[] current = slots;
    (current != null && index < current.length ? current : grow(evaluation, index))[index] = value;
  }

  private @Nullable Object[] grow(Evaluation evaluation, int index) {
    int length = 2 * index + 4;
    @Nullable Object[] longer = slots == null ? new Object[length] : Arrays.copyOf(slots, length);
    slots = evaluation.budget().track(longer, Budget.SLOT_BYTES * length);
    return longer;
  }

  private void clearVariables() {
    shape = null;
    slots = null;
    for (int index = 0; this instanceof PlainObject plain && index < PlainObject.FIELDS; index++) {
      plain.setField(index, null);
    }
  }

  /** Unsets an instance variable, and returns its value if it had one. */
  public final @Nullable Object removeVariable(Evaluation evaluation, String name) {
    Object removed = variable(name);
    if (removed != null) {
      Map<String, Object> kept = variables(true);
      kept.remove(name);
      clearVariables();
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
    clearVariables();
    frozen = false;
  }

  /** Takes over another object's instance variables, as {@code dup} does. */
  public final void copyVariablesFrom(Evaluation evaluation, RubyObject original) {
    Shape copied = original.shape;
    for (int index = 0; copied != null && index < copied.size(); index++) {
      Object value = original.slot(index);
      if (value != null) {
        store(evaluation, copied, index, value);
      }
    }
  }
}
