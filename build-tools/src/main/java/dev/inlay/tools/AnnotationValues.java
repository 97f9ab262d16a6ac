package dev.inlay.tools;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** The members of one use of a runtime annotation, defaults included. */
final class AnnotationValues {
  private final Map<String, Object> values = new HashMap<>();

  static @Nullable AnnotationValues find(Elements elements, Element element, String simpleName) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (JavaType.of(mirror.getAnnotationType()).is(EngineNames.RUNTIME + simpleName)) {
        AnnotationValues found = new AnnotationValues();
        elements
            .getElementValuesWithDefaults(mirror)
            .forEach(
                (key, value) -> found.values.put(key.getSimpleName().toString(), value.getValue()));
        return found;
      }
    }
    return null;
  }

  /** A member as text: an enum constant gives its name. */
  String text(String member) {
    return String.valueOf(values.get(member));
  }

  boolean flag(String member) {
    return values.get(member) instanceof Boolean set && set;
  }

  /** An array member, or a single one, as texts; empty if the annotation has no such member. */
  List<String> texts(String member) {
    Object value = values.get(member);
    if (value instanceof List<?> list) {
      return list.stream().map(item -> ((AnnotationValue) item).getValue().toString()).toList();
    }
    return value == null ? List.of() : List.of(value.toString());
  }
}
