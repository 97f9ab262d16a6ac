package dev.inlay.internal.library.number;

import dev.inlay.internal.runtime.Allocator;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.RubyRange;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.runtime.Visibility;
import java.math.BigInteger;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Random, and the engine's own generator, which {@code rand} and Random's class methods share. */
@Builtins(CoreClass.RANDOM)
final class RubyRandom extends RubyObject {
  private volatile MersenneTwister twister = new MersenneTwister(freshSeed());

  private RubyRandom(RubyClass type) {
    super(type);
  }

  @Allocator
  static RubyRandom allocate(Evaluation evaluation, RubyClass type) {
    return evaluation.budget().track(new RubyRandom(type), MersenneTwister.BYTES);
  }

  private static RubyRandom shared(Evaluation evaluation) {
    Realm realm = evaluation.realm();
    return realm.state(RubyRandom.class, () -> new RubyRandom(realm.type(CoreClass.RANDOM)));
  }

  /** The receiver's generator: an instance's own, or the engine's for a class. */
  private static MersenneTwister twisterOf(Evaluation evaluation, Object self) {
    return (self instanceof RubyRandom random ? random : shared(evaluation)).twister;
  }

  private static BigInteger freshSeed() {
    return new BigInteger(128, ThreadLocalRandom.current());
  }

  @Builtin(value = "initialize", visibility = Visibility.PRIVATE)
  static void reseed(Evaluation evaluation, RubyRandom self, @Nullable Object given) {
    self.checkMutable(evaluation);
    BigInteger seed = given == null ? freshSeed() : Values.big(Coerce.toInteger(evaluation, given));
    BigMath.allocate(evaluation, seed.bitLength());
    self.twister = new MersenneTwister(seed);
  }

  @Builtin(value = "initialize_copy", visibility = Visibility.PRIVATE)
  static RubyRandom copy(Evaluation evaluation, RubyRandom self, Object original) {
    self.checkMutable(evaluation);
    if (!(original instanceof RubyRandom random)) {
      throw Errors.type(evaluation, "initialize_copy should take same class object");
    }
    self.twister = random.twister.copy();
    return self;
  }

  @Builtin("==")
  static boolean equal(RubyRandom self, Object other) {
    return other instanceof RubyRandom random
        && self.realClass() == random.realClass()
        && self.twister.isInStepWith(random.twister);
  }

  @Builtin("rand")
  static Object rand(Evaluation evaluation, Object self, @Nullable Object limit) {
    return twisterOf(evaluation, self).rand(evaluation, limit);
  }

  @Builtin("random_number")
  static Object randomNumber(Evaluation evaluation, Object self, @Nullable Object limit) {
    return twisterOf(evaluation, self).randomNumber(evaluation, limit);
  }

  @Builtin("bytes")
  static String bytes(Evaluation evaluation, Object self, long count) {
    return twisterOf(evaluation, self).nextByteText(evaluation, count);
  }

  @Builtin("seed")
  static Object seed(Evaluation evaluation, Object self) {
    return Values.integer(evaluation, twisterOf(evaluation, self).seed());
  }

  @Builtin(value = "rand", singleton = true)
  static Object sharedRand(Evaluation evaluation, Object self, @Nullable Object limit) {
    return rand(evaluation, self, limit);
  }

  @Builtin(value = "random_number", singleton = true)
  static Object sharedRandomNumber(Evaluation evaluation, Object self, @Nullable Object limit) {
    return randomNumber(evaluation, self, limit);
  }

  @Builtin(value = "bytes", singleton = true)
  static String sharedBytes(Evaluation evaluation, Object self, long count) {
    return bytes(evaluation, self, count);
  }

  @Builtin(value = "seed", singleton = true)
  static Object sharedSeed(Evaluation evaluation, Object self) {
    return seed(evaluation, self);
  }

  @Builtin(value = "new_seed", singleton = true)
  static Object newSeed(Evaluation evaluation, Object self) {
    return Values.integer(evaluation, freshSeed());
  }

  @Builtin(value = "urandom", singleton = true)
  static String secureBytes(Evaluation evaluation, Object self, long count) {
    return SecureRandoms.bytes(evaluation, self, count);
  }

  @Builtin(value = "srand", singleton = true)
  static Object reseedShared(Evaluation evaluation, Object self, @Nullable Object seed) {
    RubyRandom shared = shared(evaluation);
    Object previous = seed(evaluation, shared);
    reseed(evaluation, shared, seed);
    return previous;
  }

  @Builtin(value = "srand", function = true, on = CoreClass.KERNEL)
  static Object kernelSrand(Evaluation evaluation, Object self, @Nullable Object seed) {
    return reseedShared(evaluation, self, seed);
  }

  @Builtin(value = "rand", function = true, on = CoreClass.KERNEL)
  static @Nullable Object kernelRand(Evaluation evaluation, Object self, @Nullable Object limit) {
    MersenneTwister twister = shared(evaluation).twister;
    if (limit instanceof RubyRange) {
      return twister.draw(evaluation, limit);
    }
    if (limit == null || !Values.isTruthy(limit)) {
      return twister.nextFraction();
    }
    return twister.randomNumber(
        evaluation, IntegerArithmetic.abs(evaluation, Coerce.toInteger(evaluation, limit)));
  }
}
