package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.error.InlayException;
import dev.inlay.error.StoppedException;
import dev.inlay.error.SyntaxException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How {@code inlay.prelude} finds, loads and shares its files. */
class PreludeTest {
  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private static Inlay withProperty(String value) {
    Properties properties = new Properties();
    properties.setProperty("inlay.prelude", value);
    return Inlay.builder().properties(properties).build();
  }

  @Test
  void filesAndResourcesLoadInOrder() throws IOException {
    String own = file("own.rb", "DOUBLE = 2 * RATE");
    for (String separator : List.of(File.pathSeparator, ",", ", ")) {
      String bank = "classpath:/dev/inlay/sealing/bank.rb";
      Inlay engine = withProperty(String.join(separator, bank, own, bank));
      assertThat(engine.eval("DOUBLE")).isEqualTo(10L);
      assertThatThrownBy(() -> engine.eval("DOUBLE = 0")).hasMessageContaining("sealed");
    }
  }

  @Test
  void noPreludeMeansNoSeal() {
    for (String nothing : List.of("", "none")) {
      assertThat(withProperty(nothing).eval("class String; def one = 1; end; ''.one"))
          .isEqualTo(1L);
    }
  }

  @Test
  void aBrokenPreludeFailsTheBuild() throws IOException {
    for (String absent : List.of(folder + "/absent.rb", folder.toString(), "classpath:absent.rb")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> withProperty(absent))
          .withMessageContainingAll("inlay.prelude", absent);
    }
    String unparsable = file("unparsable.rb", "\ndef (");
    assertThatThrownBy(() -> withProperty(unparsable))
        .isInstanceOf(SyntaxException.class)
        .hasMessageContainingAll("unparsable.rb:2:", "inlay.prelude");
    String raising = file("raising.rb", "raise 'no rates'");
    assertThatThrownBy(() -> withProperty(raising))
        .isInstanceOf(InlayException.class)
        .hasMessageContainingAll("raising.rb:1:", "no rates", "inlay.prelude");
    String endless = file("endless.rb", "loop {}");
    assertThatThrownBy(() -> Inlay.builder().stepLimit(1000).prelude(endless).build())
        .isInstanceOf(StoppedException.class);
  }

  @Test
  void anEditReachesTheNextEngine() throws IOException {
    InlayBuilder builder = Inlay.builder().prelude(file("rate.rb", "RATE = 1"));
    Inlay before = builder.build();
    file("rate.rb", "RATE = 2");
    assertThat(builder.build().eval("RATE")).isEqualTo(2L);
    assertThat(before.eval("RATE")).isEqualTo(1L);
  }

  @Test
  void aSharedTreeCostsTheSameStepsAndIsNoLeak() throws IOException {
    String big = file("big.rb", "# " + "x".repeat(20_000));
    for (int engine = 0; engine < 2; engine++) {
      assertThatThrownBy(() -> Inlay.builder().stepLimit(100).prelude(big).build())
          .isInstanceOf(StoppedException.class);
    }
    Inlay small = Inlay.builder().memoryLimit(8 << 20).requirePath(folder.toString()).build();
    assertThat(small.eval("50.times { load 'big.rb' }")).isEqualTo(50L);
  }

  @Test
  void aRequiredFileIsAsTrustedAsTheCodeThatRequiresIt() throws IOException {
    file("late.rb", "class Safe; def late = 1; end; class Late; private def code = 2; end");
    file("patch.rb", "class Safe; def late = 0; end");
    String prelude = file("safe.rb", "class Safe; def self.warm = require_relative('late'); end");
    Inlay engine = Inlay.builder().requirePath(folder.toString()).prelude(prelude).build();

    assertThat(engine.eval("require 'safe'")).isEqualTo(false);
    assertThat(engine.eval("Safe.warm; Safe.new.late")).isEqualTo(1L);
    for (String script : List.of("require 'patch'", "load 'late.rb'", "Late.new.send(:code)")) {
      assertThatThrownBy(() -> engine.eval(script)).hasMessageContaining("sealed");
    }
  }

  @Test
  void beingAPreludeOpensNoFolder() throws IOException {
    String other = file("other.rb", "1");
    Inlay engine = withProperty(file("prelude.rb", ""));
    assertThatThrownBy(() -> engine.eval("require '" + other + "'"))
        .hasMessageContaining("LoadError");
  }
}
