package dev.inlay;

import dev.inlay.internal.runtime.Settings;
import dev.inlay.policy.HostAccess;
import dev.inlay.policy.InsideReach;
import dev.inlay.policy.Jit;
import dev.inlay.policy.Limit;
import java.io.File;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads settings from their text. One that cannot be read is an error, never a silent default. */
final class SettingTexts {
  private final Properties properties;
  private final Set<String> named;

  SettingTexts(Properties properties) {
    this.properties = properties;
    this.named = SettingNames.in(properties);
  }

  void applyTo(InlayBuilder builder) {
    String profile = text("inlay.profile");
    if (profile != null) {
      if (!profile.equalsIgnoreCase("untrusted")) {
        throw invalid("inlay.profile", profile, "untrusted");
      }
      builder.untrusted();
    }
    String limits = text("inlay.limits");
    if (limits != null) {
      if (!limits.equalsIgnoreCase("none")) {
        throw invalid("inlay.limits", limits, "none");
      }
      builder.withoutDefaultLimits();
    }
    for (Limit limit : Limit.values()) {
      String text = text(limit.setting());
      if (text != null) {
        apply(builder, limit, text);
      }
    }
    String access = text("inlay.host.access");
    if (access != null) {
      builder.hostAccess(choice("inlay.host.access", access, HostAccess.values()));
    }
    String inside = text("inlay.host.inside");
    if (inside != null) {
      builder.insideReach(choice("inlay.host.inside", inside, InsideReach.values()));
    }
    String classes = text("inlay.host.classes");
    if (classes != null && !classes.equals("none")) {
      builder.hostClasses(list(classes, ","));
    }
    String extendable = text("inlay.host.extend");
    if (extendable != null && !extendable.equals("none")) {
      builder.extendableClasses(list(extendable, ","));
    }
    String allowed = text("inlay.host.allow");
    if (allowed != null && !allowed.equals("none")) {
      builder.allowMembers(list(allowed, ","));
    }
    String denied = text("inlay.host.deny");
    if (denied != null && !denied.equals("none")) {
      builder.denyMembers(list(denied, ","));
    }
    String readOnly = text("inlay.host.readonly");
    if (readOnly != null) {
      builder.readOnly(truth("inlay.host.readonly", readOnly));
    }
    String jit = text("inlay.jit");
    if (jit != null) {
      builder.jit(choice("inlay.jit", jit, Jit.values()));
    }
    String path = text("inlay.require.path");
    if (path != null) {
      builder.requirePath(list(path, "(?<!(?:^|[:;])classpath)" + File.pathSeparator));
    }
    String prelude = text(Prelude.SETTING);
    if (prelude != null && !prelude.equals("none")) {
      builder.prelude(list(prelude, ",|(?<!(?:^|[:;, ])classpath)" + File.pathSeparator));
    }
  }

  private @Nullable String text(String setting) {
    Object own = named.contains(setting) ? properties.get(setting) : null;
    String text =
        own == null || own instanceof String ? properties.getProperty(setting) : own.toString();
    if (text == null && own == null && named.contains(setting)) {
      throw new IllegalArgumentException(
          setting
              + " has a default that is not a String, which Properties does not give out; give it as a String");
    }
    return text == null ? null : text.strip();
  }

  private static void apply(InlayBuilder builder, Limit limit, String text) {
    switch (limit) {
      case TIME ->
          builder.timeLimit(
              Duration.ofNanos(
                  quantity(
                      limit,
                      text,
                      Map.of(
                          "ms",
                          1_000_000L,
                          "s",
                          1_000_000_000L,
                          "m",
                          60_000_000_000L,
                          "h",
                          3_600_000_000_000L),
                      "a time such as 200ms, 10s or 2m")));
      case STEPS -> builder.stepLimit(quantity(limit, text, Map.of("", 1L), "a whole number"));
      case MEMORY -> builder.memoryLimit(size(limit, text));
      case OUTPUT -> builder.outputLimit(size(limit, text));
      case DEPTH ->
          builder.depthLimit(
              (int)
                  Math.min(
                      Integer.MAX_VALUE, quantity(limit, text, Map.of("", 1L), "a whole number")));
    }
  }

  private static long size(Limit limit, String text) {
    return quantity(
        limit,
        text,
        Map.of("", 1L, "b", 1L, "kb", 1L << 10, "mb", 1L << 20, "gb", 1L << 30),
        "a size such as 512KB, 64MB or 1GB");
  }

  private static long quantity(Limit limit, String text, Map<String, Long> units, String expected) {
    if (text.equalsIgnoreCase("none")) {
      return Settings.UNLIMITED;
    }
    Matcher parts = Pattern.compile("(\\d[\\d_]*(?:\\.\\d+)?) ?(\\p{Alpha}*)").matcher(text);
    Long unit = parts.matches() ? units.get(parts.group(2).toLowerCase(Locale.ROOT)) : null;
    if (unit == null || (unit == 1 && text.contains("."))) {
      throw invalid(limit.setting(), text, expected + ", or none");
    }
    return new BigDecimal(parts.group(1).replace("_", ""))
        .multiply(BigDecimal.valueOf(unit))
        .min(BigDecimal.valueOf(Settings.UNLIMITED))
        .longValue();
  }

  private static <E extends Enum<E>> E choice(String setting, String text, E[] choices) {
    for (E choice : choices) {
      if (choice.name().equalsIgnoreCase(text)) {
        return choice;
      }
    }
    throw invalid(setting, text, "one of " + Arrays.toString(choices).toLowerCase(Locale.ROOT));
  }

  private static boolean truth(String setting, String text) {
    if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
      throw invalid(setting, text, "true or false");
    }
    return Boolean.parseBoolean(text);
  }

  private static String[] list(String text, String separator) {
    return Arrays.stream(text.split(separator))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toArray(String[]::new);
  }

  static boolean isClassPattern(String name) {
    return name.matches(
        "(\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*\\.)*(\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*|(?<=\\.)\\*)");
  }

  static IllegalArgumentException invalid(String setting, String text, String expected) {
    return new IllegalArgumentException(setting + " is \"" + text + "\", but must be " + expected);
  }
}
