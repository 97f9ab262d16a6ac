package dev.inlay.internal.check;

import com.google.common.base.Splitter;
import dev.inlay.internal.interpreter.Frame;
import dev.inlay.internal.interpreter.RubyBinding;
import dev.inlay.internal.runtime.Annex;
import dev.inlay.internal.runtime.Constant;
import dev.inlay.internal.runtime.Constants;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Names;
import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.RubyString;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the names that could end a text in a binding. It reads variables and tables, and calls
 * nothing.
 */
public final class Completions {
  /** An optional receiver with its dot or colons, and then the beginning of a name. */
  private static final Pattern TAIL =
      Pattern.compile(
          "(?<![\\w.:@$])(?:(?<receiver>\\w++(?:::[A-Z]\\w*+(?=&?\\.|::))*+|\"[^\"]*+\"|'[^']*+')(?<link>&?\\.|::))?(?<start>\\w*+[?!]?)\\z");

  private final Evaluation evaluation;
  private final RubyBinding binding;
  private final Frame frame;

  public Completions(Evaluation evaluation, RubyBinding binding) {
    this.evaluation = evaluation;
    this.binding = binding;
    this.frame = binding.frame();
  }

  /** The whole names that the text's last word could become, sorted. */
  public List<String> of(String text) {
    Matcher tail = TAIL.matcher(text.substring(text.lastIndexOf('\n') + 1));
    if (!tail.find()) {
      return List.of();
    }
    String start = tail.group("start");
    String receiver = tail.group("receiver");
    Set<String> names = new TreeSet<>();
    Object value = receiver == null ? null : valueOf(receiver);
    if (receiver == null) {
      names.addAll(frame.localNames());
      names.addAll(frame.unit().privateNames());
      names.addAll(evaluation.realm().type(CoreClass.OBJECT).constants().names(false));
      for (RubyModule annex : Annex.upTo(evaluation.realm(), evaluation.realm().era())) {
        names.addAll(annex.constants().names(false));
        names.addAll(annex.methods().names());
      }
      addMethods(frame.self(), Route.FUNCTION, start, names);
    } else if (value instanceof RubyModule module && tail.group("link").equals("::")) {
      module.ancestors().stream()
          .filter(ancestor -> ancestor == module || !ancestor.isRoot())
          .forEach(ancestor -> names.addAll(ancestor.constants().names(false)));
    } else if (value != null) {
      addMethods(value, receiver.equals("self") ? Route.FUNCTION : Route.RECEIVER, start, names);
    }
    return names.stream()
        .filter(
            name ->
                name.startsWith(start)
                    && !name.isEmpty()
                    && Names.isIdentifierStart(name.charAt(0)))
        .toList();
  }

  private void addMethods(Object receiver, Route route, String start, Set<String> names) {
    for (RubyModule ancestor : evaluation.realm().dispatchClassOf(receiver).ancestors()) {
      for (String name : ancestor.methods().names()) {
        if (name.startsWith(start)
            && Dispatch.findCallable(evaluation, route, receiver, name) != null) {
          names.add(name);
        }
      }
    }
  }

  /**
   * The value of a variable or a constant, or one of a literal's class; null if it takes a call.
   */
  private @Nullable Object valueOf(String receiver) {
    char first = receiver.charAt(0);
    if (first == '"' || first == '\'') {
      return RubyString.of(evaluation, "");
    } else if (Character.isDigit(first)) {
      return 0L;
    } else if (receiver.equals("self")) {
      return frame.self();
    } else if (Names.isLocal(receiver)) {
      return binding.get(evaluation, receiver);
    }
    List<String> path = Splitter.on("::").splitToList(receiver);
    Constant outermost =
        Constants.findLexical(evaluation, frame.scope(), frame.unit(), path.get(0));
    Object value =
        outermost != null
            ? outermost.value()
            : evaluation.environment().get(evaluation, path.get(0));
    for (String name : path.subList(1, path.size())) {
      value =
          value instanceof RubyModule module
              ? Constants.findQualified(evaluation, module, null, name)
              : null;
    }
    return value;
  }
}
