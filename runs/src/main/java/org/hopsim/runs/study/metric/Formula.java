package org.hopsim.runs.study.metric;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.hopsim.api.BadInputException;
import org.hopsim.runs.study.design.Section;

/** Reads arithmetic on metrics: numbers, names, + - * / and brackets. */
final class Formula {
  private static final int MAX_LENGTH = 1000;
  private static final Pattern TOKEN =
      Pattern.compile("\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?|\\w+|\\S");

  private interface Term extends ToDoubleFunction<Map<String, Double>> {}

  private final Section section;
  private final Function<String, Metric> metrics;
  private final Deque<String> tokens = new ArrayDeque<>();
  private final Set<String> inputs = new TreeSet<>();

  Formula(Section section, Function<String, Metric> metrics) {
    this.section = section;
    this.metrics = metrics;
  }

  /** A division by zero gives no value. */
  Metric read(String name) {
    String text = section.text("formula");
    if (text.length() > MAX_LENGTH) {
      throw section.problem("formula", "this is too long; split it into several metrics");
    }
    TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group()));
    Term whole = sum();
    if (!tokens.isEmpty()) {
      throw expected("+, -, * or /");
    }
    return new Metric(
        name,
        section.text("label", name),
        section.text("unit", ""),
        inputs,
        all -> finite(whole.applyAsDouble(all)));
  }

  private Term sum() {
    Term term = product();
    while (comes("+") || comes("-")) {
      double sign = tokens.remove().equals("+") ? 1 : -1;
      Term left = term;
      Term right = product();
      term = all -> left.applyAsDouble(all) + sign * right.applyAsDouble(all);
    }
    return term;
  }

  private Term product() {
    Term term = factor();
    while (comes("*") || comes("/")) {
      boolean times = tokens.remove().equals("*");
      Term left = term;
      Term right = factor();
      term =
          times
              ? all -> left.applyAsDouble(all) * right.applyAsDouble(all)
              : all -> finite(left.applyAsDouble(all) / right.applyAsDouble(all));
    }
    return term;
  }

  private Term factor() {
    if (tokens.isEmpty() || !tokens.element().matches("[-(]|\\w.*")) {
      throw expected("a number, a metric or (");
    }
    String token = tokens.remove();
    if (token.equals("-")) {
      Term inner = factor();
      return all -> -inner.applyAsDouble(all);
    }
    if (token.equals("(")) {
      Term inner = sum();
      if (!comes(")")) {
        throw expected(")");
      }
      tokens.remove();
      return inner;
    }
    if (Character.isDigit(token.charAt(0))) {
      double number = Double.parseDouble(token);
      return all -> number;
    }
    Metric metric = metrics.apply(token);
    inputs.addAll(metric.inputs());
    return metric::of;
  }

  private boolean comes(String token) {
    return token.equals(tokens.peek());
  }

  private BadInputException expected(String what) {
    return section.problem(
        "formula",
        "expected "
            + what
            + (tokens.isEmpty() ? " at the end" : " before \"" + tokens.element() + "\""));
  }

  private static double finite(double value) {
    return Double.isFinite(value) ? value : Double.NaN;
  }
}
