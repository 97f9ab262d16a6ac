package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.inlay.error.InlayException;
import dev.inlay.policy.Hidden;
import dev.inlay.policy.InsideReach;
import dev.inlay.policy.Jit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of Java member, from each position, by each route, cold and at a hot call site. */
class JavaVisibilityTest {
  /** Every method notes that it ran. */
  @SuppressWarnings({"unused", "EffectivelyPrivate"}) // Scripts call them.
  static class Account {
    final List<String> ran = new ArrayList<>();
    private final String pin = "hidden-pin";
    protected int limit = 5;
    public int number = 7;

    private int note(String name) {
      ran.add(name);
      return 1;
    }

    public int openFee() {
      return note("public");
    }

    protected int sharedFee() {
      return note("protected");
    }

    int packageFee() {
      return note("package");
    }

    private int ownFee() {
      return note("private");
    }

    private int getMargin() {
      return note("private alias");
    }

    protected boolean isFlagged() {
      return note("protected alias") == 1;
    }

    @Hidden
    public int hiddenFee() {
      return note("hidden");
    }

    private void setMargin(int margin) {
      note("private setter");
    }

    public String post(String text) {
      return "public";
    }

    private String post(long amount) {
      return "private";
    }

    public int with(IntSupplier block) {
      return block.getAsInt();
    }
  }

  static class Savings extends Account {}

  static class Checking extends Account {
    @Override
    public int hiddenFee() {
      return super.hiddenFee();
    }
  }

  static class Stranger {}

  enum Member {
    PUBLIC("open_fee", "public"),
    PROTECTED("shared_fee", "protected"),
    PROTECTED_IN_JAVA_SPELLING("sharedFee", "protected"),
    PROTECTED_ALIAS("flagged?", "protected"),
    PACKAGE("package_fee", "private"),
    PRIVATE("own_fee", "private"),
    PRIVATE_ALIAS("margin", "private"),
    HIDDEN("hidden_fee", "hidden");

    final String spelling;
    final String visibility;

    Member(String spelling, String visibility) {
      this.spelling = spelling;
      this.visibility = visibility;
    }
  }

  enum Position {
    OUTSIDE,
    ON_ITSELF,
    ON_A_PEER,
    ON_AN_UNRELATED_OBJECT
  }

  /** What a route may reach, where the position allows. */
  enum Reach {
    /** As {@code self.name}. */
    PRIVATE,
    /** As {@code other.name}. */
    PROTECTED,
    PUBLIC
  }

  private static final Map<String, Reach> ROUTES = new LinkedHashMap<>();

  static {
    Stream.of(
            "target.NAME",
            "target&.NAME",
            "[target].each { it.NAME }",
            "def via(x) = x.NAME; via(target)",
            "eval('target.NAME')")
        .forEach(route -> ROUTES.put(route, Reach.PROTECTED));
    Stream.of(
            "target.send(:NAME)",
            "target.__send__('NAME')",
            "target.method(:NAME).call",
            "target.method(:NAME).to_proc.call",
            "target.class.instance_method(:NAME).bind(target).call",
            "target.class.instance_method(:NAME).bind_call(target)",
            "Kernel.instance_method(:send).bind_call(target, :NAME)",
            "target.instance_eval { NAME }",
            "target.instance_eval('NAME')",
            "target.instance_exec { self.NAME }",
            "class Object; public def sneak = NAME; end; target.sneak",
            "module Kernel; def sneak = NAME; end; target.sneak",
            "target.extend(Module.new { def sneak = NAME }).sneak",
            "def target.sneak = NAME; target.sneak",
            "target.define_singleton_method(:sneak, target.class.instance_method(:NAME)); target.sneak",
            "class << target; alias_method :sneak, :NAME; public :sneak; end; target.sneak",
            "class << target; public :NAME; end; target.NAME",
            "target.extend(Module.new { def NAME = super }).NAME",
            "target.to_enum(:NAME).each { }")
        .forEach(route -> ROUTES.put(route, Reach.PRIVATE));
    Stream.of(
            "target.public_send(:NAME)",
            "target.public_method(:NAME).call",
            "[target].each(&:NAME)",
            ":NAME.to_proc.call(target)",
            "target => {NAME: _}")
        .forEach(route -> ROUTES.put(route, Reach.PUBLIC));
  }

  @TestFactory
  List<DynamicTest> matrix() {
    List<DynamicTest> tests = new ArrayList<>();
    for (Member member : Member.values()) {
      for (Position position : Position.values()) {
        ROUTES.forEach(
            (route, reach) ->
                tests.add(
                    DynamicTest.dynamicTest(
                        member + ", " + position + ", " + route,
                        () ->
                            List.of(Jit.OFF, Jit.EAGER)
                                .forEach(jit -> check(member, position, route, reach, jit)))));
      }
    }
    return tests;
  }

  private static void check(Member member, Position position, String route, Reach reach, Jit jit) {
    String source = route.replace("NAME", member.spelling);
    boolean allowed = isAllowed(member, position, reach, route);
    Inlay engine = Inlay.builder().jit(jit).build();
    CompiledRuby script = engine.compile("rule.rb", source);
    for (int run = 0; run < 2; run++) {
      Account target = new Savings();
      Object receiver =
          switch (position) {
            case OUTSIDE -> null;
            case ON_ITSELF -> target;
            case ON_A_PEER -> new Checking();
            case ON_AN_UNRELATED_OBJECT -> new Stranger();
          };
      Context names = Context.of(Map.of("target", target));
      Throwable failure =
          catchThrowable(() -> script.run(receiver == null ? names : names.withReceiver(receiver)));
      if (allowed) {
        assertThat(failure).as("%s %s %s", member, position, source).isNull();
        assertThat(target.ran).hasSize(1);
      } else {
        assertThat(failure)
            .as("%s %s %s", member, position, source)
            .isInstanceOf(InlayException.class);
        assertThat(((InlayException) failure).rubyClass())
            .isIn("NoMethodError", "NameError", "NoMatchingPatternKeyError");
        assertThat(target.ran).isEmpty();
      }
      heat(script);
    }
  }

  /**
   * Runs the same call sites where they are permitted, so that a cache could carry the verdict
   * over.
   */
  private static void heat(CompiledRuby script) {
    Account open = new Savings();
    for (int run = 0; run < 3; run++) {
      var unused =
          catchThrowable(() -> script.run(Context.of(Map.of("target", open)).withReceiver(open)));
    }
  }

  private static boolean isAllowed(Member member, Position position, Reach reach, String route) {
    // Where the route makes the peer the caller, the caller is not inside anything.
    boolean callerIsReceiver =
        Stream.of("instance_e", "sneak = ", "super").noneMatch(route::contains);
    return switch (member.visibility) {
      case "public" -> true;
      case "protected" ->
          reach != Reach.PUBLIC
              && (position == Position.ON_ITSELF
                  || (position == Position.ON_A_PEER && callerIsReceiver));
      case "private" -> reach == Reach.PRIVATE && position == Position.ON_ITSELF;
      default -> false;
    };
  }

  private final Inlay engine = Inlay.create();
  private final Account account = new Account();
  private final Context outside = Context.of(Map.of("account", account));
  private final Context inside = outside.withReceiver(account);

  @Test
  void aRefusalHasRubysWordingAndThePlace() {
    assertThatThrownBy(() -> engine.compile("fees.rb", "\naccount.own_fee").run(outside))
        .hasMessage(
            "fees.rb:2:9: private method 'own_fee' called for an instance of "
                + Account.class.getName()
                + " (NoMethodError)");
    assertThatThrownBy(() -> engine.eval("account.shared_fee", outside))
        .hasMessageContaining("protected method 'shared_fee' called for an instance of");
  }

  @Test
  void insideCallsNeedNoReceiver() {
    assertThat(
            engine.eval(
                "self.margin = 1; self.margin += 1; own_fee + self.own_fee + shared_fee + package_fee",
                inside))
        .isEqualTo(4L);
  }

  @Test
  void aKeptReferenceMethodOrBindingIsNotInside() {
    engine.eval("$kept = self; $method = method(:own_fee); $binding = binding", inside);
    for (String later :
        List.of(
            "$kept.send(:own_fee)",
            "$method.call",
            "$binding.eval('own_fee')",
            "$binding.eval('proc { own_fee }').call")) {
      assertThatThrownBy(() -> engine.eval(later)).as(later).hasMessageContaining("private method");
    }
    assertThat(account.ran).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"OFF", "EAGER"})
  void aBlockStaysInsideButLendsThatToNoOtherBlock(Jit jit) {
    Inlay engine = Inlay.builder().jit(jit).build();
    engine.eval("$own = -> { own_fee }; $runs = ->(block) { block.call }; $kept = self", inside);
    assertThat(engine.eval("$own.call")).isEqualTo(1L);
    assertThatThrownBy(() -> engine.eval("$runs.call(-> { $kept.send(:own_fee) })"))
        .hasMessageContaining("private method");
    assertThatThrownBy(() -> engine.eval("$own.binding.eval('own_fee')"))
        .hasMessageContaining("private method");
    assertThat(account.ran).containsExactly("private");
  }

  @Test
  void aBlockThatJavaCallsBackIsStillInside() {
    assertThat(engine.eval("with { own_fee }", inside)).isEqualTo(1L);
  }

  @Test
  void overloadsAreChosenAmongTheVisibleOnly() {
    assertThat(engine.eval("post(1)", inside)).isEqualTo("private");
    assertThat(engine.eval("account.post('x')", outside)).isEqualTo("public");
    assertThatThrownBy(() -> engine.eval("account.post(1)", outside))
        .hasMessageContaining("it takes post(String) (TypeError)");
  }

  @Test
  void aSymbolGivenToInjectReachesOnlyPublicMethods() {
    assertThatThrownBy(() -> engine.eval("[account, 1].inject(:margin=)", outside))
        .hasMessageContaining("private method");
    assertThat(account.ran).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pin",
        "limit",
        "getClass",
        "get_class",
        "wait",
        "notify",
        "notifyAll",
        "finalize",
        "hidden_fee"
      })
  void someMembersAreNeverReachable(String name) {
    assertThatThrownBy(() -> engine.eval("send(:" + name + ")", inside))
        .hasMessageContaining("undefined method '" + name + "'");
  }

  @Test
  void anOverrideOfAHiddenMethodIsHidden() {
    assertThatThrownBy(
            () -> engine.eval("hidden_fee", Context.empty().withReceiver(new Checking())))
        .hasMessageContaining("undefined local variable or method");
  }

  @Test
  void reflectionAndTextShowNothingPrivate() {
    assertThat(
            engine.eval(
                "require 'json'; [account.inspect, account.to_json, account.instance_variables, account.instance_variable_get(:@pin)].inspect",
                outside))
        .asString()
        .doesNotContain("hidden-pin");
    assertThat(
            engine.eval(
                "[account.respond_to?(:own_fee, true), account.methods.include?(:shared_fee), account.private_methods.include?(:own_fee), defined?(account.shared_fee)]",
                outside))
        .isEqualTo(Arrays.asList(false, false, false, null));
    assertThat(
            engine.eval(
                "[respond_to?(:own_fee, true), respond_to?(:own_fee), private_methods.include?(:own_fee)]",
                inside))
        .isEqualTo(List.of(true, false, true));
  }

  @Test
  void suggestionsComeFromVisibleMembersOnly() {
    assertThatThrownBy(() -> engine.eval("account.open_fe", outside))
        .hasMessageContaining("Did you mean?  open_fee");
    assertThatThrownBy(() -> engine.eval("account.own_fe", outside))
        .hasMessageNotContaining("own_fee");
  }

  @Test
  void javaClassesCannotBeReopened() {
    assertThatThrownBy(() -> engine.eval("account.class.class_eval { public :own_fee }", outside))
        .hasMessageContaining("Java classes cannot be reopened");
  }

  @Test
  void theHostCanLowerHowFarInsideReaches() {
    Inlay toProtected = Inlay.builder().insideReach(InsideReach.PROTECTED).build();
    assertThat(toProtected.eval("shared_fee", inside)).isEqualTo(1L);
    assertThatThrownBy(() -> toProtected.eval("own_fee", inside))
        .hasMessageContaining("private method");
    assertThatThrownBy(
            () ->
                Inlay.builder().insideReach(InsideReach.PUBLIC).build().eval("shared_fee", inside))
        .hasMessageContaining("protected method");
  }

  static final class Sealed {
    private Sealed() {}

    public static Sealed create() {
      return new Sealed();
    }
  }

  @Test
  void aConstructorThatIsNotPublicIsAPrivateNew() {
    Context bound = Context.of(Map.of("Sealed", Sealed.class));
    assertThat(engine.eval("Sealed.create", bound)).isInstanceOf(Sealed.class);
    assertThatThrownBy(() -> engine.eval("Sealed.new", bound))
        .hasMessageContaining("private method 'new' called for class");
    assertThatThrownBy(() -> engine.eval("Sealed.send(:new)", bound))
        .hasMessageContaining("private method 'new'");
    assertThatThrownBy(() -> engine.eval("Sealed.allocate", bound))
        .hasMessageContaining("allocator undefined");
  }

  static class Discreet extends Account {
    @Hidden
    @Override
    public int openFee() {
      return super.openFee();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "inherited.bind_call(target)",
        "target.define_singleton_method(:sneak, inherited); target.sneak",
        "account.method(:open_fee).unbind.bind(target).call"
      })
  void aSuperclassesMethodDoesNotReachAHiddenOverride(String route) {
    Account target = new Discreet();
    Context context = Context.of(Map.of("account", account, "target", target));
    assertThatThrownBy(
            () ->
                engine.eval(
                    "inherited = account.class.instance_method(:open_fee); " + route, context))
        .hasMessageContaining("undefined method");
    assertThat(target.ran).isEmpty();
  }
}
