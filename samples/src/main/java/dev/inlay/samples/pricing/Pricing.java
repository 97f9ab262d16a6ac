package dev.inlay.samples.pricing;

import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;

/** Runs each rule on each order: {@code Pricing ORDERS.csv RULE.rb...}. */
public final class Pricing {
  private Pricing() {}

  public static void main(String[] arguments) {
    if (arguments.length < 2) {
      System.err.println("usage: Pricing ORDERS.csv RULE.rb...");
      System.exit(2);
    }
    try {
      report(
          Path.of(arguments[0]),
          Arrays.stream(arguments).skip(1).map(Path::of).toList(),
          System.out);
    } catch (NoSuchFileException absent) {
      System.err.println("no such file: " + absent.getFile());
      System.exit(1);
    } catch (IOException | ScriptException failure) {
      System.err.println(failure.getMessage());
      System.exit(1);
    }
  }

  /** Prints each order with its price, or with what went wrong. */
  public static void report(Path orderFile, List<Path> ruleFiles, PrintStream out)
      throws IOException, ScriptException {
    List<Order> orders = OrderFile.read(orderFile);
    for (Path ruleFile : ruleFiles) {
      ScriptEngine engine = new ScriptEngineManager().getEngineByName("inlay");
      engine.put(ScriptEngine.FILENAME, String.valueOf(ruleFile.getFileName()));
      CompiledScript rule = ((Compilable) engine).compile(Files.readString(ruleFile));
      out.println(ruleFile.getFileName());
      for (Order order : orders) {
        out.printf(
            "  %s  %-8s %8s -> %s%n",
            order.getId(), order.getCustomer().getName(), order.getTotal(), price(rule, order));
      }
    }
  }

  /** One order that a rule fails on does not hold up the others. */
  private static String price(CompiledScript rule, Order order) {
    Bindings bindings = rule.getEngine().createBindings();
    bindings.put("inlay.self", order);
    try {
      Object price = rule.eval(bindings);
      return price instanceof BigDecimal amount
          ? amount.setScale(2, RoundingMode.HALF_UP).toPlainString()
          : String.valueOf(price);
    } catch (ScriptException failure) {
      return String.valueOf(failure.getMessage());
    }
  }
}
