package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.Compiled;
import dev.inlay.internal.runtime.Location;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * Says which script activations each stretch of a compiled method's bytecode stands for. Compiled
 * code records nothing as it runs; a backtrace reads the JVM's stack.
 */
final class StackMap {
  static final String FIELD = "stackMap";

  private static final StackWalker WALKER =
      StackWalker.getInstance(
          Set.of(StackWalker.Option.RETAIN_CLASS_REFERENCE, StackWalker.Option.SHOW_HIDDEN_FRAMES));

  private static final ClassValue<StackMap> MAPS =
      new ClassValue<>() {
        @Override
        protected StackMap computeValue(Class<?> type) {
          try {
            return (StackMap) type.getField(FIELD).get(null);
          } catch (ReflectiveOperationException impossible) {
            throw new LinkageError(type + " has no stack map", impossible);
          }
        }
      };

  private final NavigableMap<Integer, List<Location>> stacks = new TreeMap<>(Map.of(0, List.of()));

  /** From this offset on, these activations are under way, innermost first. */
  void put(int offset, List<Location> stack) {
    stacks.put(offset, stack);
  }

  static List<Location> walk(int count) {
    return WALKER.walk(
        frames ->
            frames
                .filter(
                    frame ->
                        frame.getDeclaringClass().getSuperclass() == Compiled.class
                            && frame.getMethodName().equals(ClassBuilder.BODY))
                .flatMap(
                    frame ->
                        MAPS
                            .get(frame.getDeclaringClass())
                            .stacks
                            .floorEntry(frame.getByteCodeIndex())
                            .getValue()
                            .stream())
                .limit(count)
                .toList());
  }
}
