package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.Binder;
import dev.inlay.internal.interpreter.BlockProc;
import dev.inlay.internal.interpreter.Code;
import dev.inlay.internal.interpreter.Lowering;
import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.interpreter.Ops;
import dev.inlay.internal.runtime.Resolution;
import dev.inlay.internal.runtime.Site;
import dev.inlay.internal.runtime.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Turns a call into tests for the receivers that its site has met, each leading straight to its
 * method, and a {@link GeneralSite} for the rest.
 */
record Linker(Plan plan, Part part) {
  /** What the operation becomes; itself, unless it is some kind of call. */
  Op link(Op op, boolean asText) {
    Part.Literal given = part.owner().literal;
    if (op instanceof Op.Call call && call.passed() instanceof Op.SymbolBlock symbol) {
      Op.Call bare = call.withoutBlock();
      return Ops.letAll(bare.parts(), held -> linkWithSymbol(bare.withParts(held), symbol));
    } else if (op instanceof Op.Call call) {
      return Ops.letAll(call.parts(), held -> linkHeld(call.withParts(held), asText));
    } else if (op instanceof Op.Yield call) {
      return given == null
          ? yieldToProc(call)
          : inline(given, call.position(), call.given().values());
    } else if (op instanceof Op.HasBlock) {
      return given == null ? Ops.not(new Op.Same(new Op.GivenBlock(), Ops.ABSENT)) : Ops.TRUE;
    } else if (op instanceof Op.Run run) {
      return new Linked.Inlined(
          new Part(run.script(), run.body(), part, 0, null, null),
          run.self(),
          Ops.ABSENT,
          List.of(),
          run.epilogue());
    }
    return op;
  }

  private Op yieldToProc(Op.Yield call) {
    int position = call.position();
    return Ops.letAll(
        call.parts(),
        held ->
            Ops.let(
                new Op.GivenBlock(),
                block -> {
                  Op.Given given =
                      new Op.Given(held, call.given().keywords(), call.given().spread());
                  Op general =
                      Ops.invoke(
                          position,
                          StandIn.class,
                          "yieldTo",
                          new Op.Constant(new StandIn(part, position)),
                          new Op.Self(),
                          block,
                          given.asArray(position));
                  return given.isDirect()
                      ? new Op.If(
                          Ops.is(block, BlockProc.class),
                          callBlock(position, block, held),
                          new Linked.Rare(general))
                      : general;
                }));
  }

  static Op callBlock(int position, Op block, List<Op> arguments) {
    return invokeWithThree(position, BlockProc.class, "call", List.of(block), arguments);
  }

  /**
   * Calls a method whose last three parameters are the arguments, with null for those not given.
   */
  static Op invokeWithThree(
      int position, Class<?> owner, String name, List<Op> leading, List<Op> arguments) {
    return Ops.invoke(
        position,
        owner,
        name,
        Stream.of(leading, arguments, Collections.nCopies(3 - arguments.size(), Ops.ABSENT))
            .flatMap(List::stream)
            .toArray(Op[]::new));
  }

  /** A copy of the block, run here on these values. */
  Op inline(Part.Literal literal, int position, List<Op> values) {
    Binder binder = literal.code().binder();
    Lowering lowering = literal.writtenIn().lowering.inline(literal.code());
    Op body = binder.spreading(lowering, values.size(), lowering.body());
    plan.admitBlock(body);
    Part copy = new Part(lowering, body, part, position, literal, literal.writtenIn().selfType);
    return Ops.letAll(
        values,
        held -> new Linked.Inlined(copy, Ops.ABSENT, Ops.ABSENT, binder.arrangeForBlock(held)));
  }

  private Op linkHeld(Op.Call call, boolean asText) {
    List<Resolution> met = resolutionsOf(call);
    Code code = call.literal();
    if (code == null) {
      return dispatch(
          call, met, Objects.requireNonNullElse(call.passed(), Ops.ABSENT), asText, met);
    }
    Part.Literal literal = new Part.Literal(code, part);
    List<Ops.Case> inlined = new ArrayList<>();
    List<Resolution> others = new ArrayList<>();
    boolean inlinable = !met.isEmpty() && canInline(code);
    for (Receivers alike : Receivers.group(met)) {
      Ops.Case way = inlinable ? new Targets(this, call, alike).withLiteral(literal) : null;
      if (way == null) {
        others.addAll(alike.all());
      } else {
        inlined.add(guarded(call, alike, way));
      }
    }
    if (others.isEmpty()) {
      part.noteUnlikelyProc(code);
    }
    Op withProc =
        Ops.let(
            new Linked.MakeProc(code),
            proc ->
                others.isEmpty() || code.scope().breaks()
                    ? dispatch(call, List.of(), proc, false, met)
                    : Ops.let(
                        dispatch(call, others, proc, false, met),
                        result -> Ops.series(Ops.read(BlockProc.class, "endCall", proc), result)));
    return new Linked.Leavable(literal, Ops.firstOf(inlined, withProc));
  }

  /** An iterator calls the symbol's method itself, and the proc is made only for other methods. */
  private Op linkWithSymbol(Op.Call call, Op.SymbolBlock symbol) {
    int position = call.position();
    Function<List<Op>, Op> block =
        values ->
            Ops.series(
                new Op.Step(position),
                new Op.Call(
                    position,
                    symbol.site(),
                    values.get(0),
                    values.subList(1, values.size()),
                    null));
    List<Resolution> met = resolutionsOf(call);
    List<Ops.Case> inlined = new ArrayList<>();
    List<Resolution> others = new ArrayList<>();
    boolean inlinable = plan.admitsBlocks() && !symbol.site().resolutions().isEmpty();
    for (Receivers alike : Receivers.group(met)) {
      Ops.Case way = inlinable ? new Iterations(call, alike.first(), block).link() : null;
      if (way == null) {
        others.addAll(alike.all());
      } else {
        inlined.add(
            guarded(call, alike, new Ops.Case(Ops.all(symbol.fact(), way.test()), way.body())));
      }
    }
    return Ops.firstOf(
        inlined, Ops.let(symbol.value(), proc -> dispatch(call, others, proc, false, met)));
  }

  private List<Resolution> resolutionsOf(Op.Call call) {
    return call.site().resolutions().stream().filter(found -> isOfUse(call, found)).toList();
  }

  private boolean isOfUse(Op.Call call, Resolution found) {
    boolean onOtherSelf =
        call.receiver() instanceof Op.Self
            && part.selfType != null
            && part.selfType != found.type();
    return !onOtherSelf && call.site().stillFinds(found, part.lowering.code().unit());
  }

  private boolean canInline(Code block) {
    Lowering lowering = part.lowering.inline(block);
    return plan.admitsBlocks()
        && block.binder().areAllRequired()
        && lowering.isFrameless(lowering.body());
  }

  private Op dispatch(
      Op.Call call, List<Resolution> wanted, Op block, boolean asText, List<Resolution> met) {
    List<Ops.Case> ways = new ArrayList<>();
    for (Receivers alike : Receivers.group(wanted)) {
      Ops.Case way =
          call.shortcut() != null && call.shortcut().concerns(alike.first())
              ? null
              : new Targets(this, call, alike).with(block, asText);
      if (way != null) {
        ways.add(guarded(call, alike, way));
      }
    }
    int position = call.position();
    List<Op> leading =
        List.of(
            new Op.Constant(new GeneralSite(plan.speculation, part, call, met)),
            new Op.Self(),
            call.receiver(),
            block);
    Op general =
        call.given().isDirect()
            ? invokeWithThree(position, GeneralSite.class, "call", leading, call.given().values())
            : Ops.invoke(
                position,
                GeneralSite.class,
                "apply",
                leading.get(0),
                leading.get(1),
                call.receiver(),
                block,
                call.given().asArray(position));
    return Ops.firstOf(ways, new Linked.Rare(general));
  }

  private Ops.Case guarded(Op.Call call, Receivers alike, Ops.Case way) {
    Site site = call.site();
    Unit unit = part.lowering.code().unit();
    Op unchanged =
        new Op.Holds(
            site.name(),
            evaluation -> alike.all().stream().allMatch(found -> site.stillFinds(found, unit)));
    return new Ops.Case(Ops.all(unchanged, alike.test(call.receiver()), way.test()), way.body());
  }
}
