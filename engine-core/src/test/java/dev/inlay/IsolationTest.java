package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.policy.Jit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Two engines share nothing that a script can change, though they share syntax trees. */
class IsolationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          class Integer; def +(other) = 0; end                 | [1].sum { it + 1 }
          class String; remove_method :upcase; end             | 'a'.respond_to?(:upcase)
          class Array; private :first; end                     | [].respond_to?(:first)
          Comparable.prepend(Module.new)                       | Integer.ancestors.size
          String.freeze                                        | String.frozen?
          def nil.mark = 1                                     | nil.respond_to?(:mark)
          def helper = 1                                       | defined?(helper)
          @mark = 1                                            | @mark
          $mark = 1                                            | $mark
          $, = '-'                                             | $,
          $LOAD_PATH << 'a'                                    | $LOAD_PATH
          Math.send(:remove_const, :PI)                        | defined?(Math::PI)
          Kernel.instance_variable_set(:@mark, 1)              | Kernel.instance_variables
          Object.class_variable_set(:@@mark, 1)                | Object.class_variables
          class Mine < StandardError; end                      | StandardError.subclasses.map(&:name).include?('Mine')
          def STDOUT.mark = 1                                  | STDOUT.singleton_methods
          TOPLEVEL_BINDING.local_variable_set(:mark, 1)        | TOPLEVEL_BINDING.local_variables
          Regexp.timeout = 5                                   | Regexp.timeout
          srand(7)                                             | Random.seed == 7
          require 'json'                                       | 1.respond_to?(:to_json)
          require 'bigdecimal'; BigDecimal.limit(2)            | require 'bigdecimal'; BigDecimal.limit
          list.instance_variable_set(:@mark, 1)                | list.instance_variables
          def list.size = 9                                    | list.size
          """)
  void aChangeStaysInItsEngine(String change, String probe) {
    Context shared = Context.of(Map.of("list", List.of(1)));
    String inspected = "(" + probe + ").inspect";
    for (Jit jit : List.of(Jit.OFF, Jit.EAGER)) {
      InlayBuilder builder = Inlay.builder().jit(jit);
      Inlay changed = builder.build();
      Inlay earlier = builder.build();
      Object usual = earlier.eval(inspected, shared);

      changed.eval(change + "; nil", shared);

      assertThat(changed.eval(inspected, shared)).isNotEqualTo(usual);
      assertThat(earlier.eval(inspected, shared)).isEqualTo(usual);
      assertThat(builder.build().eval(inspected, shared)).isEqualTo(usual);
    }
  }

  @ParameterizedTest
  @EnumSource(Jit.class)
  void eachEngineHasItsOwnStateOfAPrelude(Jit jit, @TempDir Path folder) throws IOException {
    Path prelude =
        Files.writeString(
            folder.resolve("state.rb"),
            """
            LOG = +"log"
            class Counter
              @@all = []
              calls = 0
              define_singleton_method(:bump) { [calls += 1, @n = @n.to_i + 1, @@all << 0, LOG << "!"] }
            end
            """);
    InlayBuilder builder = Inlay.builder().jit(jit).prelude(prelude.toString());
    Inlay one = builder.build();
    Inlay other = builder.build();

    assertThat(one.eval("MINE = Counter.bump; Counter.bump.join")).isEqualTo("2200log!!");
    assertThat(other.eval("Counter.bump.join")).isEqualTo("110log!");
    assertThat(other.eval("defined?(MINE)")).isNull();
  }

  @ParameterizedTest
  @EnumSource(Jit.class)
  void aSealStaysInItsEngine(Jit jit) {
    String patch = "class String; def one = 1; end; ''.one";
    Inlay sealed = Inlay.builder().jit(jit).build();
    sealed.eval(patch);
    sealed.seal();
    assertThat(Inlay.builder().jit(jit).build().eval(patch)).isEqualTo(1L);
  }
}
