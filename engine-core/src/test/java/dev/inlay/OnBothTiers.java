package dev.inlay;

import dev.inlay.policy.Jit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Its subclasses run on the tree and on bytecode, in the JVM that the build gives a small heap. */
@Tag("small-heap")
@ParameterizedClass
@EnumSource(
    value = Jit.class,
    names = {"OFF", "EAGER"})
abstract class OnBothTiers {
  @Parameter Jit jit;

  InlayBuilder builder() {
    return Inlay.builder().jit(jit);
  }
}
