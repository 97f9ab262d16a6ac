package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.PlainObject;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.VariableSite;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Describes quick ways to an instance variable, for the shapes that its site has met. */
public final class VariableAccess {
  private static final List<String> FIELDS = List.of("first", "second", "third");

  private VariableAccess() {}

  public static List<Ops.Case> reads(VariableSite site, Op holder) {
    return byPlace(site).values().stream()
        .map(layouts -> new Ops.Case(test(holder, layouts), read(holder, layouts.get(0))))
        .toList();
  }

  /** Each gives the value. */
  public static List<Ops.Case> writes(int position, VariableSite site, Op holder, Op value) {
    return site.layouts().stream()
        .map(
            layout ->
                new Ops.Case(
                    Ops.all(
                        test(holder, List.of(layout)),
                        Ops.not(Ops.read(RubyObject.class, "isFrozen", holder))),
                    Ops.series(write(position, holder, layout, value), value)))
        .toList();
  }

  private static Map<List<Object>, List<VariableSite.Layout>> byPlace(VariableSite site) {
    return site.layouts().stream()
        .collect(
            Collectors.groupingBy(
                layout -> List.of(layout.slot(), layout.plain()),
                LinkedHashMap::new,
                Collectors.toList()));
  }

  private static Op test(Op holder, List<VariableSite.Layout> layouts) {
    return Ops.all(
        Ops.is(holder, layouts.get(0).plain() ? PlainObject.class : RubyObject.class),
        Ops.isAmong(
            Ops.read(RubyObject.class, "shape", holder),
            layouts.stream().map(VariableSite.Layout::before).toList()));
  }

  private static Op read(Op holder, VariableSite.Layout layout) {
    int slot = layout.slot();
    if (slot < 0) {
      return Ops.NIL;
    }
    Op found =
        !layout.plain()
            ? Ops.read(RubyObject.class, "slot", holder, new Op.Constant(slot))
            : slot < PlainObject.FIELDS
                ? Ops.read(PlainObject.class, FIELDS.get(slot), holder)
                : Ops.read(
                    RubyObject.class,
                    "element",
                    holder,
                    new Op.Constant(slot - PlainObject.FIELDS));
    // Another thread may have set the shape and not yet the variable.
    return new Op.OrElse(found, Ops.NIL);
  }

  private static Op write(int position, Op holder, VariableSite.Layout layout, Op value) {
    int slot = layout.slot();
    Op after = new Op.Constant(layout.after());
    if (!layout.plain()) {
      return Ops.invoke(
          position, RubyObject.class, "store", holder, after, new Op.Constant(slot), value);
    }
    Op store =
        slot < PlainObject.FIELDS
            ? Ops.read(PlainObject.class, FIELDS.get(slot), holder, value)
            : Ops.invoke(
                position,
                RubyObject.class,
                "setElement",
                holder,
                new Op.Constant(slot - PlainObject.FIELDS),
                value);
    return layout.before() == layout.after()
        ? store
        : Ops.series(store, Ops.read(RubyObject.class, "setShape", holder, after));
  }
}
