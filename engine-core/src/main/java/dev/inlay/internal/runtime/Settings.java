package dev.inlay.internal.runtime;

import dev.inlay.policy.HostAccess;
import dev.inlay.policy.InsideReach;
import java.util.List;

/**
 * What the host allows one engine. A limit that is lifted is {@link #UNLIMITED}.
 *
 * @param prelude files and {@code classpath:} names
 * @param hostClasses class names, and package names that end in {@code .*}
 * @param allowedMembers patterns of the members that count as exported
 * @param deniedMembers patterns of the members that count as hidden
 * @param readOnly whether scripts are kept from changing the host's objects
 * @param warmUp how often code runs on the tree before it is compiled; negative for always
 * @param loader where named classes and {@code classpath:} roots are found
 */
public record Settings(
    long timeNanos,
    long steps,
    long memoryBytes,
    long outputBytes,
    int depth,
    List<String> prelude,
    HostAccess hostAccess,
    List<String> hostClasses,
    List<String> extendableClasses,
    List<String> allowedMembers,
    List<String> deniedMembers,
    boolean readOnly,
    InsideReach insideReach,
    List<String> requirePath,
    int warmUp,
    ClassLoader loader) {
  public static final long UNLIMITED = Long.MAX_VALUE;

  /** The same, with no limit on time, steps or memory. */
  public Settings withoutLimits() {
    return new Settings(
        UNLIMITED,
        UNLIMITED,
        UNLIMITED,
        outputBytes,
        depth,
        prelude,
        hostAccess,
        hostClasses,
        extendableClasses,
        allowedMembers,
        deniedMembers,
        readOnly,
        insideReach,
        requirePath,
        warmUp,
        loader);
  }
}
