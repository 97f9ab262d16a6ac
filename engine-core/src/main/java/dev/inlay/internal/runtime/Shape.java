package dev.inlay.internal.runtime;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which instance variables an object has, and in which slots.
 *
 * <p>Objects that gained the same variables in the same order share a shape, so a site that has
 * seen the shape knows the slot. Shapes are immutable and form a tree under each engine's root.
 */
public final class Shape {
  private final @Nullable Shape parent;
  private final String name;
  private final int size;
  private @Nullable WeakValues<Shape> children;

  Shape() {
    this(null, "", 0);
  }

  private Shape(@Nullable Shape parent, String name, int size) {
    this.parent = parent;
    this.name = name;
    this.size = size;
  }

  int size() {
    return size;
  }

  /** The variable's slot, or -1. */
  int slotOf(String variable) {
    for (Shape shape = this; shape.parent != null; shape = shape.parent) {
      if (shape.name.equals(variable)) {
        return shape.size - 1;
      }
    }
    return -1;
  }

  synchronized Shape with(Evaluation evaluation, String variable) {
    if (children == null) {
      children = new WeakValues<>();
    }
    Shape child = children.get(variable);
    if (child == null) {
      child = evaluation.budget().track(new Shape(this, variable, size + 1), 256);
      children.put(variable, child);
    }
    return child;
  }

  List<String> names() {
    String[] names = new String[size];
    for (Shape shape = this; shape.parent != null; shape = shape.parent) {
      names[shape.size - 1] = shape.name;
    }
    return Arrays.asList(names);
  }
}
