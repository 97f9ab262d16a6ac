package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.inlay.error.InlayException;
import dev.inlay.error.StoppedException;
import dev.inlay.policy.Extendable;
import dev.inlay.policy.Hidden;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Script classes that extend Java classes and include Java interfaces. */
class JavaSubclassesTest {
  @Extendable
  @SuppressWarnings("unused") // Scripts call them.
  abstract static class Plugin {
    final List<String> ran = new ArrayList<>();
    private final String name;

    protected Plugin() {
      this("nameless");
    }

    protected Plugin(String name) {
      this.name = name;
      ran.add(greeting());
    }

    public final String run(int times) {
      return name + ":" + handle(times) + ":" + getWeight();
    }

    protected abstract String handle(int times);

    protected String greeting() {
      return "hello";
    }

    public double getWeight() {
      return 1;
    }

    protected int sharedFee() {
      ran.add("protected");
      return 1;
    }

    private int ownFee() {
      ran.add("private");
      return 2;
    }

    @Hidden
    public String audit() {
      return "Java's";
    }
  }

  static final class JavaPlugin extends Plugin {
    @Override
    protected String handle(int times) {
      return "java";
    }
  }

  @Extendable
  public static class Named {
    public Named(String name) {}
  }

  @Extendable
  public static class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    public Refusal(String message) {
      super(message);
    }
  }

  public static class Closed {}

  interface Greeter {
    String greet(String name) throws Refusal;

    default String greetTwice(String name) throws Refusal {
      return greet(name) + greet(name);
    }

    default String farewell() {
      return "bye";
    }
  }

  private final Inlay engine = Inlay.create();
  private final Map<String, Object> names =
      new HashMap<>(
          Map.of(
              "Plugin",
              Plugin.class,
              "Named",
              Named.class,
              "Refusal",
              Refusal.class,
              "Closed",
              Closed.class,
              "Greeter",
              Greeter.class,
              "Task",
              Runnable.class,
              "Text",
              String.class));

  private Object eval(String source) {
    return engine.eval(source, Context.of(names));
  }

  @Test
  void javasTemplateMethodDispatchesIntoTheScript() {
    Plugin plugin =
        (Plugin)
            eval(
                "class Echo < Plugin; def initialize(word) = (@word = word; super('echo')); def weight = super + 0.5; private def handle(times) = @word * times; end; $echo = Echo.new('ab')");
    assertThat(plugin.run(2)).isEqualTo("echo:abab:1.5");
    assertThat(eval("[$echo.run(1), $echo.getWeight, Echo.superclass == Plugin]"))
        .isEqualTo(List.of("echo:ab:1.5", 1.5, true));
    eval("class Echo; def handle(_) = :later; end");
    assertThat(plugin.run(0)).isEqualTo("echo:later:1.5");
  }

  @Test
  void theInstanceIsTheSameObjectOnBothSides() {
    Object plugin = eval("$plugin = Class.new(Plugin).new");
    names.put("back", List.of(plugin));
    assertThat(eval("back.first.equal?($plugin)")).isEqualTo(true);
    assertThat(eval("$plugin")).isSameAs(plugin);
  }

  @Test
  void theJavaConstructorRunsAtSuperAndSeesOverrides() {
    Plugin plugin =
        (Plugin)
            eval(
                "Class.new(Plugin) { def initialize = (@early = 'set'; super; @early = 'late'); def greeting = \"#{super} #{@early} #{shared_fee}\" }.new");
    assertThat(plugin.ran).containsExactly("protected", "hello set 1");
  }

  @Test
  void withoutSuperTheConstructorWithoutArgumentsRuns() {
    assertThat(
            ((Plugin) eval("Class.new(Plugin) { def initialize = nil; def handle(_) = 'x' }.new"))
                .run(1))
        .isEqualTo("nameless:x:1.0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "Class.new(Named) { def initialize = nil }.new | #initialize must call super before the object is used",
        "Class.new(Plugin) { def initialize = (shared_fee; super) }.new | has run already",
        "Class.new(Named).new(1) | it takes new(String)",
        "Class.new(Plugin).new.run(1) | undefined method 'handle'",
        "Class.new(Plugin) { def handle(n) = super }.new.run(1) | super: no superclass method 'handle'",
        "Class.new(Plugin) { def handle(n) = 1 }.new.run(1) | no implicit conversion of Integer into java.lang.String",
        "Class.new(Plugin).new.dup | can't copy",
        "Plugin.new | undefined method 'new'",
        "class Mine < Closed; end | unless the host marks it @Extendable or names it in inlay.host.extend",
        "class Mine < Text; end | which is final"
      })
  void whatCannotWorkIsRefusedClearly(String source, String reason) {
    assertThatThrownBy(() -> eval(source))
        .isInstanceOf(InlayException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void theSettingOpensAClassToo() {
    Inlay open = Inlay.builder().extendableClasses("java.util.AbstractList").build();
    assertThat(
            open.eval(
                "Class.new(java.util.AbstractList) { def size = 2; def get(index) = index * 10 }.new"))
        .isEqualTo(List.of(0L, 10L));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "own.instance_eval { own_fee } | own | private",
        "own.send(:own_fee) | own | private",
        "own.instance_eval { shared_fee } | own | protected",
        "own.own_fee | own | ",
        "own.shared_fee | own | ",
        "own.public_send(:shared_fee) | own | ",
        "own.ask(peer, :shared_fee) | peer | protected",
        "own.ask(peer, :own_fee) | peer | ",
        "own.instance_eval { peer.shared_fee } | peer | protected",
        "own.instance_eval { peer.own_fee } | peer | ",
        "peer.send(:shared_fee) | peer | ",
        "greeter.instance_eval { peer.shared_fee } | peer | ",
        "own.audit | own | "
      })
  void aSubclassIsInsideItsInstancesAndAPeerOfOthers(String call, String target, String ran) {
    Plugin own =
        (Plugin) eval("own = Class.new(Plugin) { def ask(other, name) = other.send(name) }.new");
    eval("greeter = Class.new { include Greeter }.new");
    Plugin peer = new JavaPlugin();
    names.put("peer", peer);
    CompiledRuby script = engine.compile("rule.rb", call);
    List<String> record = (target.equals("own") ? own : peer).ran;
    for (int run = 0; run < 3; run++) {
      record.clear();
      Throwable failure = catchThrowable(() -> script.run(Context.of(names)));
      assertThat(failure == null).as("%s: %s", call, failure).isEqualTo(ran != null);
      assertThat(record).isEqualTo(ran == null ? List.of() : List.of(ran));
    }
  }

  @Test
  void aHiddenMethodCannotBeOverridden() {
    assertThat(((Plugin) eval("Class.new(Plugin) { def audit = 'forged' }.new")).audit())
        .isEqualTo("Java's");
  }

  @Test
  void anObjectIsAnInstanceOfEachInterfaceThatItIncludes() throws Refusal {
    Object both =
        eval(
            "$both = Class.new { include Greeter, Task; def greet(name) = \"hi #{name}.\"; def farewell = super.upcase; def to_s = 'polite' }.new");
    assertThat(both).isInstanceOf(Runnable.class).hasToString("polite");
    assertThat(List.of(((Greeter) both).greetTwice("A"), ((Greeter) both).farewell()))
        .containsExactly("hi A.hi A.", "BYE");
    assertThat(eval("$both.greet_twice('B')")).isEqualTo("hi B.hi B.");
    assertThat(eval("$both")).isSameAs(both);
  }

  @Test
  void aSubclassMayIncludeAnInterface() throws Refusal {
    Object plugin =
        eval(
            "Class.new(Plugin) { include Greeter; def greet(_) = farewell; def farewell = super + '!' }.new");
    assertThat(plugin).isInstanceOf(Plugin.class);
    assertThat(((Greeter) plugin).greetTwice("")).isEqualTo("bye!bye!");
  }

  @ParameterizedTest
  @ValueSource(strings = {"private", "protected"})
  void onlyPublicMethodsImplementAnInterface(String visibility) {
    Greeter greeter =
        (Greeter)
            eval(
                "Class.new { include Greeter; "
                    + visibility
                    + " def greet(_) = $ran = 'ran' }.new");
    assertThatThrownBy(() -> greeter.greet("A"))
        .hasMessageContaining(visibility + " method 'greet' called");
    assertThat(eval("$ran")).isNull();
  }

  @Test
  void aScriptsSubclassOfAJavaExceptionIsThrownAsOne() {
    Greeter rude =
        (Greeter)
            eval(
                "class Banned < Refusal; end; $rude = Class.new { include Greeter; def greet(name) = raise(Banned, name) }.new");
    assertThatThrownBy(() -> rude.greet("A")).isInstanceOf(Refusal.class).hasMessage("A");
    assertThat(eval("begin; $rude.greet_twice('B'); rescue Banned => e; e.message; end"))
        .isEqualTo("B");
  }

  @Extendable
  @SuppressWarnings("unused") // Scripts try them.
  public static class Tool {
    protected Tool() {}

    private Tool(int size) {}

    public static int shared() {
      return 1;
    }

    protected static int handedDown() {
      return 2;
    }

    private static int own() {
      return 3;
    }

    public static final class Store {
      public static int shared() {
        return 4;
      }
    }
  }

  @Test
  void beingExtendableOpensOnlyWhatASubclassNeeds() {
    Inlay named = Inlay.builder().hostClasses("java.util.ArrayList").build();
    Context tool = Context.of(Map.of("tool", new Tool()));
    assertThat(named.eval("Class.new(tool.class).new.class.shared", tool)).isEqualTo(1L);
    for (String call :
        List.of(
            "new",
            "send(:new)",
            "send(:new, 1)",
            "handed_down",
            "send(:own)",
            "const_get(:Store).shared",
            "const_get(:Store).new")) {
      assertThatThrownBy(() -> named.eval("tool.class." + call, tool))
          .as(call)
          .hasMessageContaining("(NoMethodError)");
    }
    assertThatThrownBy(
            () -> named.eval("Class.new(tool.class) { def initialize = super(1) }.new", tool))
        .hasMessageContaining("(ArgumentError)");
  }

  @Test
  void aCallbackSpendsTheBudgetOfTheScriptThatCausedIt() {
    Inlay limited = Inlay.builder().stepLimit(50_000).build();
    limited.eval(
        "$slow = Class.new(Plugin) { def handle(_) = 10_000.times {}.to_s }.new",
        Context.of(names));
    assertThatThrownBy(() -> limited.eval("10.times { $slow.run(1) }"))
        .isInstanceOf(StoppedException.class);
  }
}
