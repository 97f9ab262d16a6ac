package dev.inlay;

import dev.inlay.error.InlayException;
import dev.inlay.internal.runtime.Settings;
import dev.inlay.policy.Extendable;
import dev.inlay.policy.HostAccess;
import dev.inlay.policy.InsideReach;
import dev.inlay.policy.Jit;
import dev.inlay.policy.Limit;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The settings of an engine. Each method names the property that sets the same thing.
 *
 * <pre>{@code
 * Inlay engine = Inlay.builder().timeLimit(Duration.ofMillis(200)).hostClasses("java.util.ArrayList").build();
 * }</pre>
 *
 * <p>A value that makes no sense is an {@code IllegalArgumentException} that names the setting.
 */
public final class InlayBuilder {
  private static final long UNSET = -1;
  private static final int USUAL_WARM_UP = 4000;

  private boolean limited = true;
  private boolean untrusted;
  private long timeNanos = UNSET;
  private long steps = Settings.UNLIMITED;
  private long memoryBytes = UNSET;
  private long outputBytes = UNSET;
  private int depth = 10_000;
  private List<String> prelude = List.of();
  private @Nullable HostAccess hostAccess;
  private List<String> hostClasses = List.of();
  private List<String> extendableClasses = List.of();
  private List<String> allowedMembers = List.of();
  private List<String> deniedMembers = List.of();
  private @Nullable Boolean readOnly;
  private @Nullable InsideReach insideReach;
  private List<String> requirePath = List.of();
  private int warmUp = USUAL_WARM_UP;
  private @Nullable ClassLoader loader;

  InlayBuilder() {}

  /**
   * Changes the defaults to suit a stranger's scripts: {@code inlay.profile=untrusted}. They become
   * {@link HostAccess#EXPORTED}, {@link InsideReach#PUBLIC}, {@linkplain #readOnly() read-only}, 1
   * second and 16 MB of memory. A setting given by name wins, before this call or after it.
   */
  public InlayBuilder untrusted() {
    untrusted = true;
    return this;
  }

  /**
   * Lifts the time, step, memory and output limits that are not set by name, those of {@link
   * #untrusted} included: {@code inlay.limits=none}.
   */
  public InlayBuilder withoutDefaultLimits() {
    limited = false;
    return this;
  }

  /** Wall time per evaluation: {@code inlay.limits.time}. The default is 10 seconds. */
  public InlayBuilder timeLimit(Duration time) {
    timeNanos = positive(Limit.TIME, TimeUnit.NANOSECONDS.convert(time));
    return this;
  }

  /**
   * A deterministic count of work per evaluation: {@code inlay.limits.steps}. The default is none.
   */
  public InlayBuilder stepLimit(long count) {
    steps = positive(Limit.STEPS, count);
    return this;
  }

  /**
   * What the engine's scripts may hold: {@code inlay.limits.memory}. The default is 256 MB, or a
   * quarter of the heap if that is less.
   */
  public InlayBuilder memoryLimit(long bytes) {
    memoryBytes = positive(Limit.MEMORY, bytes);
    return this;
  }

  /** Text written per evaluation: {@code inlay.limits.output}. The default is 16 MB. */
  public InlayBuilder outputLimit(long bytes) {
    outputBytes = bytes == 0 ? 0 : positive(Limit.OUTPUT, bytes);
    return this;
  }

  /** How deep calls may nest: {@code inlay.limits.depth}. The default is 10,000. */
  public InlayBuilder depthLimit(int calls) {
    depth = (int) positive(Limit.DEPTH, calls);
    return this;
  }

  /** Which Java members scripts may use: {@code inlay.host.access}. */
  public InlayBuilder hostAccess(HostAccess access) {
    hostAccess = Objects.requireNonNull(access);
    return this;
  }

  /**
   * Classes, and packages such as {@code com.acme.*}, that scripts may name and use: {@code
   * inlay.host.classes}.
   */
  public InlayBuilder hostClasses(String... names) {
    hostClasses = classPatterns("inlay.host.classes", names);
    return this;
  }

  /**
   * Classes and packages that scripts may name and subclass, as {@link Extendable} also says:
   * {@code inlay.host.extend}.
   */
  public InlayBuilder extendableClasses(String... names) {
    extendableClasses = classPatterns("inlay.host.extend", names);
    return this;
  }

  /**
   * Members that count as marked {@code @Export}: {@code inlay.host.allow}. A pattern is {@code
   * com.acme.model.*}, {@code com.acme.Order}, {@code com.acme.Order#total} or an annotation's name
   * after {@code @}. The list replaces any earlier one.
   */
  public InlayBuilder allowMembers(String... patterns) {
    allowedMembers = List.of(patterns);
    return this;
  }

  /**
   * Members that count as marked {@code @Hidden}, whatever else allows them: {@code
   * inlay.host.deny}. Patterns are those of {@link #allowMembers}. The list replaces any earlier
   * one.
   */
  public InlayBuilder denyMembers(String... patterns) {
    deniedMembers = List.of(patterns);
    return this;
  }

  /** The same as {@code readOnly(true)}. */
  public InlayBuilder readOnly() {
    return readOnly(true);
  }

  /**
   * Whether setters, field writers and changes to the host's collections, maps, arrays and text
   * builders raise {@code FrozenError}: {@code inlay.host.readonly}.
   */
  public InlayBuilder readOnly(boolean refusesChanges) {
    readOnly = refusesChanges;
    return this;
  }

  /** How far a script reaches into its receiver: {@code inlay.host.inside}. */
  public InlayBuilder insideReach(InsideReach reach) {
    insideReach = Objects.requireNonNull(reach);
    return this;
  }

  /**
   * The folders and {@code classpath:} roots that scripts may load from: {@code
   * inlay.require.path}.
   */
  public InlayBuilder requirePath(String... roots) {
    requirePath = List.of(roots);
    return this;
  }

  /**
   * Files and {@code classpath:} names that each new engine runs in this order, before it is
   * {@linkplain Inlay#seal sealed}: {@code inlay.prelude}. They need not lie on the require path.
   */
  public InlayBuilder prelude(String... locations) {
    prelude = List.of(locations);
    return this;
  }

  /**
   * Where named classes and {@code classpath:} roots are found. The default is the building
   * thread's context class loader.
   */
  public InlayBuilder classLoader(ClassLoader classLoader) {
    loader = Objects.requireNonNull(classLoader);
    return this;
  }

  /**
   * Applies whichever {@code inlay.*} settings these hold, such as {@code System.getProperties()}.
   * A value that is not a String is read by its text.
   *
   * @throws IllegalArgumentException also for a key under {@code inlay.host.} or {@code
   *     inlay.limits.} that is no setting, or one that is a letter or two from a setting
   */
  public InlayBuilder properties(Properties properties) {
    new SettingTexts(properties).applyTo(this);
    return this;
  }

  /** When scripts are compiled to bytecode: {@code inlay.jit}. */
  public InlayBuilder jit(Jit when) {
    return warmUp(
        Objects.requireNonNull(when) == Jit.AUTO ? USUAL_WARM_UP : when == Jit.EAGER ? 0 : -1);
  }

  /** How often code runs on the tree before it is compiled. */
  InlayBuilder warmUp(int runs) {
    warmUp = runs;
    return this;
  }

  /**
   * A new engine. The builder can go on to make others.
   *
   * @throws IllegalArgumentException if a file of the prelude cannot be read, or a pattern of
   *     members names nothing
   * @throws InlayException if the prelude is not valid Ruby, raises or meets a limit
   */
  public Inlay build() {
    ClassLoader classes = loader != null ? loader : Thread.currentThread().getContextClassLoader();
    long usualMemory = Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 4);
    return new Inlay(
        new Settings(
            orDefault(timeNanos, untrusted ? 1_000_000_000L : 10_000_000_000L),
            steps,
            orDefault(memoryBytes, untrusted ? 16L << 20 : usualMemory),
            orDefault(outputBytes, 16L << 20),
            depth,
            prelude,
            Objects.requireNonNullElse(
                hostAccess, untrusted ? HostAccess.EXPORTED : HostAccess.BOUND),
            hostClasses,
            extendableClasses,
            allowedMembers,
            deniedMembers,
            Objects.requireNonNullElse(readOnly, untrusted),
            Objects.requireNonNullElse(
                insideReach, untrusted ? InsideReach.PUBLIC : InsideReach.PRIVATE),
            requirePath,
            warmUp,
            classes != null ? classes : ClassLoader.getSystemClassLoader()));
  }

  private long orDefault(long value, long usual) {
    return value != UNSET ? value : limited ? usual : Settings.UNLIMITED;
  }

  private static long positive(Limit limit, long value) {
    if (value <= 0) {
      throw SettingTexts.invalid(limit.setting(), String.valueOf(value), "more than zero");
    }
    return value;
  }

  private static List<String> classPatterns(String setting, String[] names) {
    for (String name : names) {
      if (!SettingTexts.isClassPattern(name)) {
        throw SettingTexts.invalid(setting, name, "a class name, or a package name followed by .*");
      }
    }
    return List.of(names);
  }
}
