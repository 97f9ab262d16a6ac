package dev.inlay;

import com.google.common.base.CharMatcher;
import dev.inlay.internal.runtime.Settings;
import dev.inlay.policy.Jit;
import dev.inlay.policy.Limit;
import java.io.File;
import java.io.NotSerializableException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Settings as a serialised script stores them: the names and texts that {@link SettingTexts} reads.
 * An empty list is left out, and a profile is stored as the settings that it gave.
 */
final class SerialSettings {
  /** Stands for the path separator, which differs between systems. */
  private static final String BETWEEN_PATHS = "\n";

  private SerialSettings() {}

  static SortedMap<String, String> write(Settings settings) throws NotSerializableException {
    SortedMap<String, String> texts = new TreeMap<>();
    texts.put(Limit.TIME.setting(), time(settings.timeNanos()));
    texts.put(Limit.STEPS.setting(), count(settings.steps()));
    texts.put(Limit.MEMORY.setting(), count(settings.memoryBytes()));
    texts.put(Limit.OUTPUT.setting(), count(settings.outputBytes()));
    texts.put(Limit.DEPTH.setting(), count(settings.depth()));
    texts.put("inlay.host.access", choice(settings.hostAccess()));
    texts.put("inlay.host.inside", choice(settings.insideReach()));
    texts.put("inlay.host.classes", String.join(",", settings.hostClasses()));
    texts.put("inlay.host.extend", String.join(",", settings.extendableClasses()));
    texts.put("inlay.host.allow", String.join(",", settings.allowedMembers()));
    texts.put("inlay.host.deny", String.join(",", settings.deniedMembers()));
    texts.put("inlay.host.readonly", String.valueOf(settings.readOnly()));
    texts.put("inlay.require.path", paths(settings.requirePath(), File.pathSeparator));
    texts.put(Prelude.SETTING, paths(settings.prelude(), File.pathSeparator + ","));
    texts.put("inlay.jit", choice(jit(settings.warmUp())));
    texts.values().removeIf(String::isEmpty);
    return texts;
  }

  /** Refuses a setting that it does not know, which may be a restriction. */
  static InlayBuilder read(Map<String, String> texts) {
    Map<String, String> unread = new TreeMap<>(texts);
    Properties asked =
        new Properties() {
          @Override
          public @Nullable String getProperty(String setting) {
            unread.remove(setting);
            String text = texts.get(setting);
            return text == null ? null : text.replace(BETWEEN_PATHS, File.pathSeparator);
          }
        };
    InlayBuilder builder = Inlay.builder().properties(asked);
    if (!unread.isEmpty()) {
      throw new IllegalArgumentException(
          "this Inlay has no setting "
              + String.join(" or ", unread.keySet())
              + "; upgrade Inlay here");
    }
    return builder;
  }

  private static String time(long nanos) {
    return nanos == Settings.UNLIMITED
        ? "none"
        : BigDecimal.valueOf(nanos, 6).stripTrailingZeros().toPlainString() + "ms";
  }

  private static String count(long limit) {
    return limit == Settings.UNLIMITED ? "none" : Long.toString(limit);
  }

  private static Jit jit(int warmUp) {
    return warmUp < 0 ? Jit.OFF : warmUp == 0 ? Jit.EAGER : Jit.AUTO;
  }

  private static String choice(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  private static String paths(List<String> paths, String separators)
      throws NotSerializableException {
    for (String path : paths) {
      String place = path.replaceFirst("^classpath:", "");
      if (CharMatcher.anyOf(separators + BETWEEN_PATHS).matchesAnyOf(place)) {
        throw new NotSerializableException(
            "the path \"" + path + "\" holds a separator, so it would arrive as two paths");
      }
    }
    return String.join(BETWEEN_PATHS, paths);
  }
}
