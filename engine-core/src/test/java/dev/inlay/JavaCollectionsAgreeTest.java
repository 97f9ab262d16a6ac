package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.Resources;
import dev.inlay.SampleCollections.Container;
import dev.inlay.SampleCollections.Contents;
import dev.inlay.SampleCollections.Element;
import dev.inlay.SampleCollections.Trait;
import dev.inlay.internal.host.convert.ScriptObjectWrapper;
import dev.inlay.internal.index.BuiltinIndex;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Facade;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.Visibility;
import dev.inlay.policy.Jit;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Every method of Array, Hash and Set does to a Java collection what it does to a Ruby one.
 *
 * <p>The calls are in {@code collections/*_calls.txt}. There {@code c} is the collection, {@code o}
 * another of its kind, {@code x} an element or key that it has, {@code y} one that it lacks, {@code
 * v} a value and {@code n} an index. One marked {@code # live} sees its own changes as it iterates,
 * and so leaves out a list that iterates over a snapshot. The properties {@code inlay.test.seed}
 * and {@code inlay.test.rounds} give other and longer runs.
 */
class JavaCollectionsAgreeTest extends OnBothTiers {
  private static final long SEED = Long.getLong("inlay.test.seed", 1);
  private static final int ROUNDS = Integer.getInteger("inlay.test.rounds", 1);
  private static final int WARM_UP = 3;
  private static final int[] SIZES = {0, 1, 2, 2, 3, 3, 4, 5, 9, 20, 34, 70};

  /** A Java collection refuses these, which JavaCollectionsTest shows. */
  private static final Set<String> REFUSED =
      Set.of("default=", "default_proc=", "compare_by_identity");

  /** How the operators that are not written between spaces appear in a call. */
  private static final Map<String, String> SPELLINGS =
      Map.of("[]", "c[x]|c[n]", "[]=", "c[x] =|c[n] =");

  /** A call without these stores nothing but what it took from the collection. */
  private static final Pattern BRINGS_ELEMENTS = Pattern.compile("\\b[xo]\\b");

  /** What the harness asks of Java. */
  public static final class Probe {
    private final Realm realm;

    Probe(Realm realm) {
      this.realm = realm;
    }

    public boolean isFacade(Object value) {
      return value instanceof ScriptObjectWrapper view && view.subjectIn(realm) instanceof Facade;
    }

    public String kindOfContainer(Object value) {
      if (value == null || value instanceof ScriptObjectWrapper) {
        return null;
      }
      return value instanceof List<?> || value.getClass().isArray()
          ? "list"
          : value instanceof Map<?, ?> ? "map" : value instanceof Set<?> ? "set" : null;
    }

    public Iterator<?> cursor(Object container) {
      return container instanceof Map<?, ?> map
          ? map.entrySet().stream()
              .map(pair -> Arrays.asList(pair.getKey(), pair.getValue()))
              .iterator()
          : SampleCollections.elementsOf(container).iterator();
    }
  }

  private static String resource(String name) throws IOException {
    return Resources.toString(
        Resources.getResource(JavaCollectionsAgreeTest.class, "collections/" + name),
        StandardCharsets.UTF_8);
  }

  private static List<String> callsOn(CoreClass kind) throws IOException {
    String own = resource(kind.name().toLowerCase(Locale.ROOT) + "_calls.txt");
    return (resource("enumerable_calls.txt") + own)
        .lines()
        .filter(line -> !line.startsWith("#"))
        .toList();
  }

  @ParameterizedTest
  @EnumSource(names = {"ARRAY", "HASH", "SET"})
  void everyPublicMethodHasACall(CoreClass kind) throws IOException {
    String calls = String.join("\n", callsOn(kind));
    BuiltinIndex tables = new BuiltinIndex();
    List<String> names = new ArrayList<>();
    for (CoreClass owner : List.of(kind, CoreClass.ENUMERABLE)) {
      for (String name : tables.methodNames(owner, false)) {
        if (tables.method(owner, false, name).visibility() == Visibility.PUBLIC) {
          names.add(name);
        }
      }
    }
    assertThat(names).hasSizeGreaterThan(100);
    assertThat(names)
        .filteredOn(name -> !REFUSED.contains(name) && !mentions(calls, name))
        .isEmpty();
  }

  private static boolean mentions(String calls, String name) {
    return SPELLINGS.containsKey(name)
        ? Stream.of(SPELLINGS.get(name).split("\\|", -1)).anyMatch(calls::contains)
        : Pattern.compile("\\bc[. ]" + Pattern.quote(name) + "(?![\\w?!=<>])")
            .matcher(calls)
            .find();
  }

  private static Inlay withHarness(InlayBuilder builder) throws IOException {
    Inlay engine = builder.withoutDefaultLimits().build();
    engine.eval(
        resource("harness.rb") + "PROBE = probe",
        Context.of(new HashMap<>(Map.of("probe", new Probe(engine.interop().realm())))));
    return engine;
  }

  @ParameterizedTest
  @EnumSource(names = {"ARRAY", "HASH", "SET"})
  void aJavaCollectionDoesWhatARubyOneDoes(CoreClass kind) throws IOException {
    // Code that is compiled at its first call has seen no receiver, and so inlines nothing.
    Inlay engine = withHarness(jit == Jit.OFF ? builder() : Inlay.builder().warmUp(WARM_UP));
    Inlay model = withHarness(Inlay.builder().jit(Jit.OFF));
    Scripts scripts = new Scripts(engine, model);
    List<String> faults = new ArrayList<>();
    for (String call : callsOn(kind)) {
      Random random = new Random(SEED * 31 + call.hashCode() + jit.name().length());
      for (int round = 0; round < ROUNDS; round++) {
        // The same source again would be found compiled already.
        String definition = "def call(c, o, x, y, v, n)\n" + call + "\nend # " + round;
        engine.eval(definition);
        model.eval(definition);
        List<Container> containers = new ArrayList<>(SampleCollections.containers(kind));
        containers.removeIf(container -> container.is(Trait.SNAPSHOTS) && call.endsWith("# live"));
        Collections.shuffle(containers, random);
        containers.addAll(0, Collections.nCopies(WARM_UP + 1, containers.get(0)));
        List<String> log =
            RecordedLog.during(
                () -> {
                  for (Container container : containers) {
                    Trial trial = new Trial(kind, container, call, random);
                    String fault = trial.run(scripts);
                    if (fault != null) {
                      faults.add(trial + "\n  " + fault);
                    }
                  }
                });
        assertThat(
                log.stream()
                    .anyMatch(line -> line.matches("DEBUG Compiling .*#call': \\d+ bytes.*")))
            .as("%s is compiled: %s", call, log)
            .isEqualTo(jit != Jit.OFF);
      }
    }
    assertThat(faults).isEmpty();
  }

  private record Scripts(CompiledRuby onJava, CompiledRuby onRuby) {
    Scripts(Inlay engine, Inlay model) {
      this(
          engine.compile(
              "java.rb",
              """
              c = getter ? declarer.public_send(getter) : subject
              given = [other, present, absent, value].map { java_arguments ? it : rubify(it) }
              [outcome(c) { call(c, *given, index) }, contents(c, ordered)]
              """),
          model.compile(
              "ruby.rb",
              """
              c, cold = rubify(subject), rubify(subject).freeze
              given = [other, present, absent, value].map { rubify(it) }
              before = contents(c, ordered)
              writes = limited && outcome(cold) { call(cold, *given, index) }.include?("FrozenError")
              [outcome(c) { call(c, *given, index) }, contents(c, ordered), before, writes, c.size]
              """));
    }
  }

  /** One call on one collection. */
  private static final class Trial {
    private final CoreClass kind;
    private final Container container;
    private final String call;
    private final Element element;
    private final Object subject;
    private final List<Object> before;
    private final List<Object> valuesBefore;
    private final boolean declared;
    private final Map<String, Object> bindings = new HashMap<>();
    private final String description;

    Trial(CoreClass kind, Container container, String call, Random random) {
      this.kind = kind;
      this.container = container;
      this.call = call;
      // The last two types cannot be sorted.
      int types = Element.values().length - (container.is(Trait.UNMIXED) ? 2 : 0);
      element =
          container.is(Trait.ENUMS_ONLY)
              ? Element.ENUM
              : List.of(Element.values()).get(random.nextInt(types));
      int size = SIZES[random.nextInt(SIZES.length)];
      subject = container.maker().apply(draw(size, size + 2, random));
      before = SampleCollections.elementsOf(subject);
      valuesBefore = values();
      // An empty immutable collection is one shared object, and so cannot have a type of its own.
      declared =
          !subject.getClass().isArray()
              && !(size == 0 && container.is(Trait.IMMUTABLE))
              && random.nextBoolean();
      String getter =
          element.name().toLowerCase(Locale.ROOT) + (kind == CoreClass.HASH ? "_map" : "");
      // Among Floats alone a whole number would rightly become one.
      boolean onlyFloats =
          Stream.of(before, valuesBefore)
              .anyMatch(
                  all ->
                      all.stream().anyMatch(Float.class::isInstance)
                          && all.stream().allMatch(one -> one == null || one instanceof Float));
      Object other =
          SampleCollections.containers(kind)
              .get(1)
              .maker()
              .apply(draw(onlyFloats ? 0 : random.nextInt(4), size + 4, random));
      bindings.put("other", other);
      bindings.put("present", size == 0 ? element.make(0) : before.get(random.nextInt(size)));
      // Among mixed elements these are Strings: a number might rightly take its neighbours' type.
      bindings.put("absent", element.make(103));
      bindings.put("value", element.make(108));
      bindings.put("index", random.nextInt(Math.min(size, 6) + 3) - 1);
      bindings.put("getter", declared ? getter : null);
      bindings.put("java_arguments", random.nextBoolean());
      description =
          call
              + "\n  on "
              + container.name()
              + " of "
              + size
              + " "
              + element
              + " "
              + before
              + " with "
              + bindings;
      bindings.put("subject", subject);
      bindings.put("declarer", new SampleCollections.Declarer(subject));
      bindings.put("ordered", !container.is(Trait.UNORDERED));
      bindings.put("limited", container.is(Trait.IMMUTABLE) || container.is(Trait.CANNOT_GROW));
    }

    private Contents draw(int size, int range, Random random) {
      List<Integer> numbers =
          IntStream.range(0, range).boxed().collect(Collectors.toCollection(ArrayList::new));
      Collections.shuffle(numbers, random);
      List<Object> elements = new ArrayList<>();
      List<Object> values = new ArrayList<>();
      for (int index = 0; index < size; index++) {
        elements.add(
            element.make(kind == CoreClass.ARRAY ? random.nextInt(range) : numbers.get(index)));
        values.add(element.make(random.nextInt(range)));
      }
      return new Contents(element, elements, values);
    }

    private List<Object> values() {
      return subject instanceof Map<?, ?> map ? new ArrayList<>(map.values()) : List.of();
    }

    /** What is wrong, or null. */
    String run(Scripts scripts) {
      List<?> expected = (List<?>) scripts.onRuby.run(Context.of(new HashMap<>(bindings)));
      List<?> actual = (List<?>) scripts.onJava.run(Context.of(new HashMap<>(bindings)));
      List<Object> outcome = List.copyOf(actual);
      if (!outcome.equals(List.copyOf(expected.subList(0, 2))) && !isRefusal(expected, actual)) {
        return "Ruby: " + expected.subList(0, 2) + "\n  Java: " + outcome;
      }
      String fault = checkTypes(before, SampleCollections.elementsOf(subject));
      return fault != null ? fault : checkTypes(valuesBefore, values());
    }

    /** Whether the collection could not take the change, said so, and is as it was. */
    private boolean isRefusal(List<?> expected, List<?> actual) {
      boolean changesSize = (Long) expected.get(4) != before.size();
      boolean cannot =
          container.is(Trait.IMMUTABLE)
              || (container.is(Trait.CANNOT_SHRINK)
                  ? changesSize || call.matches(".*c\\.(pop|shift|delete_at).*")
                  : container.is(Trait.CANNOT_GROW));
      return cannot
          && expected.get(3).equals(true)
          && actual
              .get(0)
              .toString()
              .matches("raised (FrozenError|TypeError|.*UnsupportedOperation).*")
          && actual.get(1).equals(expected.get(2));
    }

    private String checkTypes(List<Object> old, List<Object> left) {
      for (Object kept : left) {
        if (kept == null || old.stream().anyMatch(original -> original == kept)) {
          continue;
        }
        if ((declared || !old.isEmpty()) && !element.type.isInstance(kept)) {
          return "it holds the " + kept.getClass().getName() + " " + kept;
        } else if (declared
            && kept instanceof List<?> inner
            && !(inner.get(0) instanceof Integer)) {
          return "it holds a list of " + inner.get(0).getClass().getName();
        } else if (left.size() <= old.size()
            && !BRINGS_ELEMENTS.matcher(call).find()
            && old.stream().anyMatch(original -> isSecondCopy(kept, original))) {
          return "it holds a copy, the " + kept.getClass().getName() + " " + kept;
        }
      }
      return null;
    }

    /** Boxed numbers have no identity to keep, only a class. */
    private static boolean isSecondCopy(Object kept, Object original) {
      boolean boxed = kept instanceof Number && !(kept instanceof BigDecimal);
      return String.valueOf(original).equals(kept.toString()) && !(boxed && kept.equals(original));
    }

    @Override
    public String toString() {
      return description;
    }
  }
}
