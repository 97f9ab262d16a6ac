package dev.inlay;

import dev.inlay.error.StoppedException;
import dev.inlay.internal.index.BuiltinIndex;
import dev.inlay.internal.runtime.BuiltinMethod;
import dev.inlay.internal.runtime.BuiltinTables;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Globals;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.RubyException;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Stop;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Calls built-ins with the values of {@code hostile_samples.rb}, and notes each Java exception that
 * escapes.
 */
public class BuiltinAudit {
  private static final long STEPS = 1L << 40;
  private static final int MOST_ARGUMENTS = 3;

  final List<String> faults = new ArrayList<>();
  private final Inlay engine;
  private final Realm realm;
  private final ContextEnvironment environment =
      new ContextEnvironment(
          Context.of(Map.of("record", new Position(1, 2)))
              .withOutput(Writer.nullWriter(), Writer.nullWriter()));
  private final long stepsPerCall;
  private final List<Sample> receivers;
  private final List<Sample> hostile;
  private final List<Sample> blocks;
  private final List<Sample> tame;
  private final List<Set<List<Sample>>> argumentLists;
  private boolean yielded;

  /** One declaration of a built-in, by the first of its names. */
  record Declared(CoreClass owner, boolean singleton, String name, BuiltinMethod method) {
    @Override
    public String toString() {
      return owner + (singleton ? "." : "#") + name;
    }
  }

  public record Position(int x, int y) {}

  record Sample(String label, Object value) {
    @Override
    public String toString() {
      return label;
    }
  }

  record Call(Declared builtin, Sample receiver, List<Sample> arguments, @Nullable Sample block) {}

  BuiltinAudit(int size, long stepsPerCall, long memoryBytes) {
    this.stepsPerCall = stepsPerCall;
    engine =
        Inlay.builder()
            .withoutDefaultLimits()
            .stepLimit(STEPS)
            .memoryLimit(memoryBytes)
            .hostClasses("java.util.*")
            .extendableClasses("java.util.ArrayList")
            .build();
    realm = engine.interop().realm();
    engine.eval("$size = " + size);
    try (InputStream script = BuiltinAudit.class.getResourceAsStream("hostile_samples.rb")) {
      engine.eval(new String(script.readAllBytes(), StandardCharsets.UTF_8) + "nil");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    receivers = samples("RECEIVERS");
    hostile = samples("ARGUMENTS");
    blocks = samples("BLOCKS");
    tame = List.of(new Sample("2", 2L), new Sample("'a'", RubyString.frozen(evaluation(), "a")));
    argumentLists =
        IntStream.rangeClosed(0, 2 * MOST_ARGUMENTS).mapToObj(this::argumentLists).toList();
  }

  static List<Declared> declaredBy(CoreClass owner) {
    BuiltinTables tables = new BuiltinIndex();
    Map<Object, Declared> distinct = new LinkedHashMap<>();
    for (boolean singleton : List.of(false, true)) {
      for (String name : tables.methodNames(owner, singleton)) {
        BuiltinMethod method = tables.method(owner, singleton, name);
        distinct.putIfAbsent(method.body(), new Declared(owner, singleton, name, method));
      }
    }
    return List.copyOf(distinct.values());
  }

  private Evaluation evaluation() {
    return new Evaluation(realm, environment);
  }

  private List<Sample> samples(String constant) {
    Evaluation evaluation = evaluation();
    List<Sample> samples = new ArrayList<>();
    ((RubyHash) realm.type(CoreClass.OBJECT).constants().get(evaluation, constant).value())
        .forEach(evaluation, (label, value) -> samples.add(new Sample(label.toString(), value)));
    return samples;
  }

  /** Calls each built-in of a class on up to so many receivers. */
  void audit(CoreClass owner, int mostReceivers) {
    RubyModule module = realm.module(owner);
    List<Sample> instances = instancesOf(owner, module);
    int turn = 0;
    for (Declared builtin : declaredBy(owner)) {
      List<Sample> subjects =
          builtin.singleton()
              ? List.of(receiver(module.displayName(), evaluation -> module))
              : instances;
      if (subjects.isEmpty()) {
        faults.add(builtin + " has no receiver in hostile_samples.rb");
      }
      // What most classes inherit takes its receivers in turn.
      for (int index = 0; index < Math.min(subjects.size(), mostReceivers); index++) {
        audit(builtin, subjects.get(turn++ % subjects.size()));
      }
    }
  }

  private List<Sample> instancesOf(CoreClass owner, RubyModule module) {
    List<Sample> instances = new ArrayList<>();
    for (Sample receiver : receivers) {
      Object value = engine.interop().evaluate(environment, null, ((Proc) receiver.value())::call);
      if (isInstance(value, owner)) {
        instances.add(receiver);
      }
    }
    if (!instances.isEmpty() && realm.builtins().hasAllocator(owner)) {
      instances.add(
          receiver(
              "an uninitialized one",
              evaluation -> realm.builtins().allocate(evaluation, owner, (RubyClass) module)));
    }
    return instances;
  }

  private boolean isInstance(Object value, CoreClass owner) {
    return switch (owner) {
      case MAIN -> value == realm.main();
      case JAVA_INTERFACE ->
          value instanceof RubyModule module && module.isJava() && !(value instanceof RubyClass);
      default -> value != realm.main() && realm.isA(value, owner);
    };
  }

  private Sample receiver(String label, Function<Evaluation, Object> maker) {
    return new Sample(
        label, Proc.of(evaluation(), (evaluation, arguments, block) -> maker.apply(evaluation)));
  }

  private void audit(Declared builtin, Sample receiver) {
    Sample probe =
        new Sample(
            "a block",
            Proc.of(
                evaluation(),
                (evaluation, arguments, block) -> {
                  yielded = true;
                  return arguments.length == 0 ? Nil.NIL : arguments[0];
                }));
    int arity = builtin.method().arity();
    for (int count = Math.max(arity, 0); count <= (arity < 0 ? MOST_ARGUMENTS : arity); count++) {
      for (List<Sample> arguments : argumentLists.get(count)) {
        yielded = false;
        Object outcome = attempt(new Call(builtin, receiver, arguments, probe));
        if (outcome instanceof RubyException error
            && error.message().toString().startsWith("wrong number of arguments")) {
          break;
        } else if (yielded) {
          attempt(new Call(builtin, receiver, arguments, null));
          if (tame.containsAll(arguments)) {
            blocks.forEach(block -> attempt(new Call(builtin, receiver, arguments, block)));
          }
        }
      }
    }
  }

  /** Each hostile value in every place at once, and in each place among tame ones. */
  private Set<List<Sample>> argumentLists(int count) {
    Set<List<Sample>> lists = new LinkedHashSet<>();
    tame.forEach(filler -> lists.add(Collections.nCopies(count, filler)));
    for (Sample sample : hostile) {
      lists.add(Collections.nCopies(count, sample));
      for (Sample filler : tame) {
        for (int place = 0; place < count; place++) {
          List<Sample> list = new ArrayList<>(Collections.nCopies(count, filler));
          list.set(place, sample);
          lists.add(list);
        }
      }
    }
    return lists;
  }

  /** The call's value or Ruby error; null if it was cut short. */
  private @Nullable Object attempt(Call call) {
    return engine.interop().evaluate(environment, null, evaluation -> attempt(evaluation, call));
  }

  private @Nullable Object attempt(Evaluation evaluation, Call call) {
    try {
      Object self = ((Proc) call.receiver().value()).call(evaluation);
      Globals.of(evaluation).set(evaluation, "$receiver", self);
      evaluation.budget().work(STEPS - evaluation.budget().stepsUsed() - stepsPerCall);
      if (call.builtin().name().equals("sleep")) {
        // Waiting takes no steps.
        Thread.currentThread().interrupt();
      }
      return perform(evaluation, call, self);
    } catch (RubyError error) {
      return error.exception();
    } catch (Stop
        | StoppedException
        | StackOverflowError ended) { // The host gets a SystemStackError for an overflow.
      return null;
    } catch (RuntimeException | OutOfMemoryError escaped) {
      faults.add(
          call
              + ": "
              + escaped
              + " at "
              + Arrays.stream(escaped.getStackTrace())
                  .filter(frame -> frame.getClassName().startsWith("dev.inlay"))
                  .limit(2)
                  .toList());
      return null;
    } finally {
      Thread.interrupted();
    }
  }

  Object perform(Evaluation evaluation, Call call, Object self) {
    Declared builtin = call.builtin();
    Object result =
        builtin
            .method()
            .ownedBy(realm.module(builtin.owner()), builtin.name())
            .apply(
                evaluation,
                self,
                call.arguments().stream().map(Sample::value).toArray(),
                call.block() == null ? null : (Proc) call.block().value());
    if (result instanceof Integer || result instanceof String) {
      throw new IllegalStateException("the result is a Java " + result.getClass().getSimpleName());
    } else if (result != self && realm.isA(result, CoreClass.ENUMERATOR)) {
      evaluation.call(result, "size");
      evaluation.call(result, "first", 2L);
    }
    return result;
  }

  /** Whether the engine can still run a script. */
  boolean works() {
    return Long.valueOf(2).equals(engine.eval("1 + 1"));
  }
}
