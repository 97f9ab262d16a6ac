package dev.inlay.internal.regex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers and names the groups while a pattern is read, and reads the references to them. */
final class GroupTable {
  private static final int MAX_GROUPS = 32_767;
  private static final String BAD_REFERENCE = "invalid backref number/name";

  private final PatternReader in;
  private final boolean plainGroupsCapture;
  private final List<Node> groups = new ArrayList<>();
  private final Map<String, List<Integer>> names = new LinkedHashMap<>();
  private final List<Node.Call> calls = new ArrayList<>();
  private boolean hasPlainGroup;
  private boolean refersByNumber;
  private boolean readsCaptures;
  private int highestReference;

  GroupTable(PatternReader in, boolean plainGroupsCapture) {
    this.in = in;
    this.plainGroupsCapture = plainGroupsCapture;
    groups.add(Node.Sequence.EMPTY);
  }

  boolean plainGroupsCapture() {
    return plainGroupsCapture;
  }

  boolean mixesNamedAndPlain() {
    boolean mixes = hasPlainGroup && !names.isEmpty();
    if (mixes) {
      refuseNumbers();
    }
    return mixes;
  }

  int open(@Nullable String name) {
    int group = groups.size();
    if (group > MAX_GROUPS) {
      throw in.error("too many capture groups are specified");
    }
    groups.add(Node.Sequence.EMPTY);
    if (name == null) {
      hasPlainGroup = true;
    } else {
      // Each definition makes a new list, so a reference keeps the groups that came before it.
      List<Integer> numbers = new ArrayList<>(names.getOrDefault(name, List.of()));
      if (numbers.size() >= 1000) {
        throw in.error("too many groups are named <" + name + ">");
      }
      numbers.add(group);
      names.put(name, Collections.unmodifiableList(numbers));
    }
    return group;
  }

  Node close(Node.Capture capture) {
    groups.set(capture.group(), capture);
    return capture;
  }

  boolean seesName() {
    return in.peek() == '<' || in.peek() == '\'';
  }

  private String delimitedName() {
    String name = in.until(in.next() == '<' ? '>' : '\'');
    if (name == null) {
      throw in.rest().isEmpty()
          ? in.error("end pattern with unmatched parenthesis")
          : invalidName(in.rest());
    }
    if (name.isEmpty()) {
      throw in.error("group name is empty");
    }
    return name;
  }

  private RegexSyntaxException invalidName(String name) {
    return in.error("invalid group name <" + name + ">");
  }

  String definedName() {
    String name = delimitedName();
    if (Character.isDigit(name.codePointAt(0)) || name.startsWith("-") || name.contains(")")) {
      throw invalidName(name);
    }
    return name;
  }

  /** Reads {@code \1}. Null when the digits name no group so far, and so are a character. */
  @Nullable Node numberedBackreference(boolean ignoreCase) {
    int number = in.number(10, Integer.MAX_VALUE);
    if (number > 9 && (number >= groups.size() || number > 1000)) {
      return null;
    }
    return new Node.Backreference(byNumber(number), ignoreCase, null);
  }

  Node backreference(boolean ignoreCase) {
    String name = delimitedName();
    int sign = Math.max(name.lastIndexOf('+'), name.lastIndexOf('-'));
    if (sign <= 0) {
      return new Node.Backreference(referenced(name), ignoreCase, null);
    }
    Integer level = integer(name.substring(sign));
    if (level == null) {
      throw invalidName(name);
    }
    return new Node.Backreference(referenced(name.substring(0, sign)), ignoreCase, level);
  }

  /** Reads the test of a conditional, and its closing parenthesis. */
  List<Integer> condition() {
    List<Integer> tested;
    if (seesName()) {
      tested = ((Node.Backreference) backreference(false)).groups();
    } else {
      int number = in.number(10, Integer.MAX_VALUE);
      if (number < 0) {
        throw in.error("invalid conditional pattern");
      }
      tested = byNumber(number);
    }
    if (!in.accept(')')) {
      throw in.error("undefined group option");
    }
    return tested;
  }

  private List<Integer> referenced(String name) {
    Integer number = integer(name);
    if (number != null) {
      if (number == 0 || name.startsWith("+")) {
        throw invalidName(name);
      }
      return byNumber(number < 0 ? groups.size() + number : number);
    }
    readsCaptures = true;
    return named(name);
  }

  private List<Integer> named(String name) {
    List<Integer> numbers = names.get(name);
    if (numbers == null) {
      throw in.error("undefined name <" + name + "> reference");
    }
    return numbers;
  }

  private List<Integer> byNumber(int number) {
    if (number <= 0) {
      throw in.error(BAD_REFERENCE);
    }
    readsCaptures = true;
    refersByNumber = true;
    highestReference = Math.max(highestReference, number);
    return List.of(number);
  }

  Node call() {
    String name = delimitedName();
    Integer number = integer(name);
    Node.Call call;
    if (number == null) {
      call = new Node.Call(name, 0);
    } else {
      int group =
          number < 0
              ? groups.size() + number
              : name.startsWith("+") ? groups.size() - 1 + number : number;
      if (number < 0 && group <= 0) {
        throw in.error(BAD_REFERENCE);
      }
      refersByNumber |= group != 0;
      call = new Node.Call(null, group);
    }
    calls.add(call);
    return call;
  }

  /** The value of a signed decimal number, or null if the text is not one. */
  private @Nullable Integer integer(String text) {
    PatternReader digits = new PatternReader(text);
    boolean negative = !digits.accept('+') && digits.accept('-');
    int value = digits.number(10, Integer.MAX_VALUE);
    if (value < 0 || digits.peek() != PatternReader.END) {
      return null;
    }
    if (value > Integer.MAX_VALUE - MAX_GROUPS) {
      throw in.error("too big number");
    }
    return negative ? -value : value;
  }

  private void refuseNumbers() {
    if (refersByNumber) {
      throw in.error("numbered backref/call is not allowed. (use name)");
    }
  }

  /** Checks the references that could not be checked before all groups were known. */
  Tree finish(String source, Node root) {
    groups.set(0, root);
    if (!names.isEmpty()) {
      refuseNumbers();
    }
    if (highestReference >= groups.size()) {
      throw in.error(BAD_REFERENCE);
    }
    for (Node.Call call : calls) {
      if (call.name() != null && named(call.name()).size() > 1) {
        throw in.error("multiplex definition name <" + call.name() + "> call");
      }
      if (call.group() >= groups.size()) {
        throw in.error("undefined group <" + call.group() + "> reference");
      }
    }
    return new Tree(source, groups, Collections.unmodifiableMap(names), calls, readsCaptures);
  }
}
