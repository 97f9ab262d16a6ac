package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableList;
import dev.inlay.backoffice.Safe;
import dev.inlay.policy.Export;
import dev.inlay.policy.Hidden;
import dev.inlay.policy.HostAccess;
import dev.inlay.policy.InsideReach;
import dev.inlay.policy.Jit;
import java.io.StringWriter;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Every way to withhold the property {@code accessCode}, by every route to it. Each route first
 * reaches an offered one, which shows that it is a route and makes its call sites hot.
 */
@SuppressWarnings({"unused", "EffectivelyPrivate"}) // Scripts call them.
class WithheldMembersTest {
  private static final String SECRET = "s3cret";
  private static final AtomicInteger RUNS = new AtomicInteger();

  private static String noted(String value) {
    RUNS.incrementAndGet();
    return value;
  }

  @Retention(RetentionPolicy.RUNTIME)
  @interface Internal {}

  @Export
  public static class Offered {
    private final String accessCode = SECRET;

    public String getAccessCode() {
      return noted(accessCode);
    }

    @Override
    public String toString() {
      return "Account(accessCode=" + accessCode + ")";
    }
  }

  public static class OnMethod extends Offered {
    @Hidden
    @Override
    public String getAccessCode() {
      return noted(SECRET);
    }
  }

  public static class OnOverridden extends OnMethod {
    @Export
    @Override
    public String getAccessCode() {
      return noted(SECRET);
    }
  }

  public interface Coded<T> {
    @Hidden
    T getAccessCode();
  }

  public static class OnInterface extends Offered implements Coded<String> {}

  @Hidden
  public static class OnClass extends Offered {
    @Override
    public String getAccessCode() {
      return noted(SECRET);
    }
  }

  public static class OnField {
    @Hidden private final String accessCode = SECRET;

    public String getAccessCode() {
      return noted(accessCode);
    }

    @Override
    public String toString() {
      return "Account " + accessCode;
    }
  }

  public record OnComponent(String name, @Hidden String accessCode) {
    public String getAccessCode() {
      return noted(accessCode);
    }
  }

  public static class Annotated extends Offered {
    @Internal
    @Override
    public String getAccessCode() {
      return noted(SECRET);
    }
  }

  public static class Unmarked {
    private final String accessCode = SECRET;

    public String getAccessCode() {
      return noted(accessCode);
    }

    @Override
    public String toString() {
      return "Account(accessCode=" + accessCode + ")";
    }
  }

  public static class Inheriting extends Offered {}

  public record UnmarkedRecord(@Export String name, String accessCode) {}

  public static class Private {
    private String getAccessCode() {
      return noted(SECRET);
    }
  }

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  enum Way {
    HIDDEN_METHOD(OnMethod::new),
    HIDDEN_OVERRIDDEN_METHOD(OnOverridden::new),
    HIDDEN_GENERIC_INTERFACE_METHOD(OnInterface::new),
    HIDDEN_CLASS(OnClass::new),
    HIDDEN_FIELD(OnField::new),
    HIDDEN_COMPONENT(() -> new OnComponent("Ann", SECRET)),
    DENIED_METHOD(Unmarked::new, denying(Unmarked.class.getName() + "#getAccessCode")),
    DENIED_PROPERTY(Unmarked::new, denying(Unmarked.class.getCanonicalName() + "#accessCode")),
    DENIED_IN_SUBCLASS(Inheriting::new, denying(Inheriting.class.getName() + "#access_code")),
    DENIED_COMPONENT(
        () -> new UnmarkedRecord("Ann", SECRET),
        denying(UnmarkedRecord.class.getName() + "#accessCode")),
    DENIED_CLASS(Unmarked::new, denying(Unmarked.class.getName())),
    DENIED_PACKAGE(() -> new Safe(() -> noted(SECRET)), denying("dev.inlay.backoffice.*")),
    DENIED_ANNOTATION(Annotated::new, denying("@" + Internal.class.getName())),
    UNEXPORTED(Unmarked::new, builder -> builder.hostAccess(HostAccess.EXPORTED)),
    UNEXPORTED_COMPONENT(
        () -> new UnmarkedRecord("Ann", SECRET),
        builder -> builder.hostAccess(HostAccess.EXPORTED)),
    PRIVATE(Private::new, builder -> builder.insideReach(InsideReach.PUBLIC));

    final Supplier<Object> target;
    final UnaryOperator<InlayBuilder> settings;

    Way(Supplier<Object> target) {
      this(target, builder -> builder);
    }

    Way(Supplier<Object> target, UnaryOperator<InlayBuilder> settings) {
      this.target = target;
      this.settings = settings;
    }

    private static UnaryOperator<InlayBuilder> denying(String pattern) {
      return builder -> builder.denyMembers(pattern);
    }

    InlayBuilder builder() {
      return settings.apply(Inlay.builder());
    }
  }

  /** The target is also {@code self}. */
  private static final String CALLS =
      """
      target.access_code
      target.accessCode
      target.get_access_code
      target.getAccessCode
      target&.access_code
      "#{target.access_code}"
      access_code
      self.getAccessCode
      target.send(:access_code)
      target.public_send('accessCode')
      target.java_send(:getAccessCode)
      target.java_send(:access_code, [])
      target.method(:access_code).call
      target.public_method(:getAccessCode).to_proc.call
      target.class.ancestors.filter_map { it.instance_method(:access_code) rescue nil }.last.bind(target).call
      target.class.ancestors.filter_map { it.instance_method(:getAccessCode) rescue nil }.last.bind_call(target)
      class << target; alias_method :other, :access_code; end; target.other
      target.extend(Module.new { def access_code = super }).access_code
      [target].map(&:access_code)
      list.map(&:access_code)
      list.stream.map(&:access_code).to_a
      list.sum('', &:access_code)
      optional.map(&:access_code).get
      target.instance_eval { access_code }
      target.instance_eval('getAccessCode')
      target.to_enum(:access_code).each { }
      target => {access_code:}; access_code
      case target; in {accessCode: code} then code; end
      case target; in {**all} then all; end
      target.deconstruct_keys(nil)
      target.methods.grep(/access_?code/i).map { target.send(it) }
      require 'delegate'; SimpleDelegator.new(target).access_code
      """;

  /** Each prints an offered object by its {@code toString}. */
  private static final String TEXTS =
      """
      target.to_s
      target.toString
      target.to_string
      target.java_send(:toString)
      to_s
      "#{target}"
      String(target)
      format('%s', target)
      [target].join
      puts target
      raise target.to_s
      raise ArgumentError, target
      require 'json'; target.to_json
      require 'json'; JSON.generate([target])
      require 'json'; list.to_json
      list.toString
      list.join(', ')
      set.toString
      deque.toString
      map.toString
      map.java_send(:values).toString
      map.entry_set.first.to_s
      map.entry_set.toString
      nested.toString
      immutable.toString
      optional.to_s
      optional.inspect
      optional.toString
      entry.to_s
      entry.inspect
      builder.append(target).to_s
      builder.insert(0, target).to_s
      builder.append(list).to_s
      builder.append([target]).to_s
      builder.append({key: target}).to_s
      builder.append(optional).to_s
      holder.to_s
      labelled.toString
      """;

  /** These show no object's fields, or only a record's. */
  private static final String INSPECTIONS =
      """
      target.inspect
      p target
      pp [target, list, map]
      format('%p', target)
      list.to_s + map.to_s + set.to_s + list.inspect
      target.to_h
      target.deconstruct
      case target; in [*all] then all; end
      target.instance_variables.map { target.instance_variable_get(it) }
      target.acess_code
      target => Integer; nil
      {}.fetch(target)
      1 + target
      Integer(target)
      [target, 1].sort
      builder.set_length(target)
      """;

  @Export
  public record Holder(Object held) {}

  /** A host's own collection, which prints as the JDK's. */
  public static class Labelled extends ArrayList<Object> {
    Labelled(Object element) {
      super(List.of(element));
    }
  }

  @SuppressWarnings("UnnecessaryStringBuilder") // Scripts change it.
  private static String outcomeOf(CompiledRuby script, Object target) {
    Map<String, Object> names =
        Examples.bind(
            "target",
            target,
            "self",
            target,
            "list",
            new ArrayList<>(List.of(target)),
            "set",
            Set.of(target),
            "deque",
            new ArrayDeque<>(List.of(target)),
            "map",
            new HashMap<>(Map.of("key", target)),
            "nested",
            List.of(Map.of("key", Optional.of(target))),
            "immutable",
            ImmutableList.of(target),
            "optional",
            Optional.of(target),
            "entry",
            Map.entry("key", target),
            "builder",
            new StringBuilder(),
            "holder",
            new Holder(target),
            "labelled",
            new Labelled(target));
    StringWriter output = new StringWriter();
    RUNS.set(0);
    return Examples.outcomeOf(script, Examples.contextOf(names).withOutput(output, output))
        + output;
  }

  private static void check(String route, boolean reachesOffered) {
    List<String> faults = new ArrayList<>();
    for (Way way : Way.values()) {
      for (Jit jit : Examples.TIERS) {
        try (Inlay engine = way.builder().jit(jit).build()) {
          CompiledRuby script = engine.compile("route.rb", "(" + route + ").inspect");
          for (int run = 0; run < 2; run++) {
            String control = outcomeOf(script, new Offered());
            if (control.contains(SECRET) != reachesOffered && way == Way.HIDDEN_METHOD) {
              faults.add("the control gave " + control);
            }
            String outcome = outcomeOf(script, way.target.get());
            if (outcome.contains(SECRET) || RUNS.get() > 0) {
              faults.add(way + (faults.isEmpty() ? " on " + jit + " gave " + outcome : ""));
            }
          }
        }
      }
    }
    assertThat(faults.stream().distinct()).isEmpty();
  }

  @TestFactory
  Stream<DynamicTest> noRouteRunsOrShowsIt() {
    return (CALLS + TEXTS)
        .lines()
        .map(route -> DynamicTest.dynamicTest(route, () -> check(route, true)));
  }

  @TestFactory
  Stream<DynamicTest> noInspectionOrErrorShowsIt() {
    return INSPECTIONS
        .lines()
        .map(route -> DynamicTest.dynamicTest(route, () -> check(route, false)));
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void aLoopThatWasCompiledForAnOfferedMemberRefusesIt(Way way) {
    String source =
        """
        def read(account) = account.access_code
        5_000.times { read(offered) }
        [read(offered), (read(target) rescue $!.class)].inspect
        """;
    Context context =
        Context.of(Examples.bind("offered", new Offered(), "target", way.target.get()));
    assertThat(way.builder().build().eval(source, context))
        .isEqualTo("[\"s3cret\", NoMethodError]");
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void itsNameIsNeitherListedNorSuggested(Way way) {
    CompiledRuby script =
        way.builder()
            .build()
            .compile(
                "names.rb",
                """
                [target.respond_to?(:access_code), defined?(target.access_code),
                 target.methods.grep(/access_code/).any?, target.class.public_method_defined?(:access_code),
                 (target.acess_code rescue $!.detailed_message.include?('access_code'))].inspect
                """);
    assertThat(script.run(Context.of(Map.of("target", new Offered()))))
        .asString()
        .startsWith("[true, \"method\", true, true");
    assertThat(script.run(Context.of(Map.of("target", way.target.get()))))
        .isEqualTo("[false, nil, false, false, false]");
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void theHostCannotInvokeIt(Way way) throws NoSuchMethodException {
    Inlay engine = way.builder().build();
    Context context = Context.of(Map.of());
    for (String name : List.of("access_code", "getAccessCode")) {
      assertThat(engine.invokeMethod(context, new Offered(), name)).isEqualTo(SECRET);
      assertThatThrownBy(() -> engine.invokeMethod(context, way.target.get(), name))
          .isInstanceOf(NoSuchMethodException.class);
    }
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void theCheckerReportsItAndSuggestsItToNoOne(Way way) {
    Checker checker =
        way.builder()
            .build()
            .checker()
            .withBinding("offered", Offered.class)
            .withBinding("target", way.target.get().getClass());
    assertThat(checker.check("rule.rb", "offered.access_code")).isEmpty();
    assertThat(checker.check("rule.rb", "offered.acess_code").toString()).contains("access_code");
    assertThat(checker.check("rule.rb", "target.access_code")).hasSize(1);
    assertThat(checker.check("rule.rb", "target.acess_code").toString())
        .doesNotContain("access_code");
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void completionLeavesItOut(Way way) {
    Context context =
        Context.of(Examples.bind("offered", new Offered(), "target", way.target.get()));
    Session session = way.builder().build().session("console", context);
    assertThat(session.complete("offered.acc").toString()).contains("access_code");
    assertThat(session.complete("target.acc")).isEmpty();
    assertThat(session.complete("target.getAcc")).isEmpty();
  }
}
