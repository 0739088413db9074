package org.hopsim.runs.study.claim;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hopsim.runs.study.design.Amount;
import org.hopsim.runs.study.design.Axis;
import org.hopsim.runs.study.design.Experiment;
import org.hopsim.runs.study.design.Filter;
import org.hopsim.runs.study.design.Level;
import org.hopsim.runs.study.design.Point;
import org.hopsim.runs.study.design.Section;
import org.hopsim.runs.study.metric.Metrics;

/** Reads a study's claims, and resolves them against the points that its file declares. */
public final class ClaimReader {
  private static final double USUAL_TOLERANCE = 0.05;
  private static final String TOLERANCE = "tolerance";
  private static final List<String> KINDS =
      List.of("of", "descending", "same", "difference", "highest", "lowest");
  private static final List<String> TARGETS =
      Arrays.stream(Target.Kind.values()).map(Target.Kind::key).toList();

  private ClaimReader() {}

  public static List<Claim> read(Section top, List<Experiment> experiments, Metrics metrics) {
    List<Claim> claims = new ArrayList<>();
    for (Section claim : top.sections("claims")) {
      claim.only("id", "claim", "published", "experiment", "metric", "where", "checks");
      List<Claim.Part> parts = new ArrayList<>();
      for (Section item : claim.someItems("checks")) {
        Section check = item.section("checks");
        for (Scope scope :
            scopes(check, new Scope(experiments, metrics, claim).within(check.config()))) {
          checks(check, scope).forEach(one -> parts.add(new Claim.Part(scope.inWords(), one)));
        }
      }
      String questions =
          parts.stream()
              .map(part -> part.check().question())
              .distinct()
              .collect(Collectors.joining("; "));
      claims.add(
          new Claim(
              claim.text("id"), claim.text("claim"), claim.text("published", questions), parts));
    }
    top.requireDistinct("claims", claims.stream().map(Claim::id).toList());
    return claims;
  }

  /** A check is made at each value of the axes that it lists under {@code each}. */
  private static List<Scope> scopes(Section check, Scope whole) {
    List<Scope> scopes = List.of(whole);
    for (Section item : check.items("each")) {
      Axis axis = item.oneOf("each", whole.experiment().axes(), Axis::name);
      scopes =
          scopes.stream()
              .flatMap(scope -> scope.levelsOf(axis).stream().map(level -> scope.at(axis, level)))
              .toList();
    }
    return scopes;
  }

  private static List<Check> checks(Section check, Scope scope) {
    String kind = theOneOf(check, KINDS, "the kind of check");
    List<String> keys = new ArrayList<>(List.of(kind, "experiment", "metric", "where", "each"));
    keys.addAll(
        switch (kind) {
          case "of" -> Stream.concat(TARGETS.stream(), Stream.of(TOLERANCE)).toList();
          case "difference" ->
              Stream.concat(TARGETS.stream(), Stream.of(TOLERANCE, "relative")).toList();
          case "same" -> List.of(TOLERANCE);
          case "descending" -> List.of();
          default -> List.of(Point.VARIANT);
        });
    check.only(keys.toArray(String[]::new));
    return switch (kind) {
      case "of" ->
          check.someItems(kind).stream()
              .map(item -> scope.side(item, kind))
              .<Check>map(side -> new Check.Value(side, target(check, side.metric().isShare())))
              .toList();
      case "descending" -> pairs(check, kind, scope, Check.Order::new);
      case "same" ->
          pairs(
              check,
              kind,
              scope,
              (first, second) ->
                  new Check.Same(first, second, tolerance(check, true, USUAL_TOLERANCE)));
      case "difference" -> {
        boolean relative = check.has("relative") && check.settings().flag("relative");
        yield pairs(
            check,
            kind,
            scope,
            (first, second) ->
                new Check.Difference(
                    first, second, relative, target(check, relative || first.metric().isShare())));
      }
      default -> List.of(extreme(check, kind, scope));
    };
  }

  /** Each item of the list against the next. An item that is a list stands for each of its own. */
  private static List<Check> pairs(
      Section check, String key, Scope scope, BiFunction<Side, Side, Check> maker) {
    List<List<Side>> groups =
        check.items(key).stream()
            .map(group -> group.someItems(key).stream().map(item -> scope.side(item, key)).toList())
            .toList();
    if (groups.size() < 2 || (groups.size() > 2 && !key.equals("descending"))) {
      throw check.problem(key, "this compares two things; write " + key + " = [A, B]");
    }
    List<Check> checks = new ArrayList<>();
    for (int i = 1; i < groups.size(); i++) {
      for (Side first : groups.get(i - 1)) {
        for (Side second : groups.get(i)) {
          requireComparable(check, key, first, second);
          checks.add(maker.apply(first, second));
        }
      }
    }
    return checks;
  }

  private static void requireComparable(Section check, String key, Side first, Side second) {
    if (!first.metric().unit().equals(second.metric().unit())) {
      throw check.problem(
          key,
          first.metric().name()
              + " and "
              + second.metric().name()
              + " have different units; compare like with like");
    }
    if (first.metric().name().equals(second.metric().name())
        && first.points().equals(second.points())
        && Objects.equals(first.less(), second.less())) {
      throw check.problem(key, "this compares " + first.label() + " with itself; change one side");
    }
  }

  private static Check extreme(Section check, String kind, Scope scope) {
    Section at = check.section(kind);
    Filter filter = Filter.read(at, scope.experiment());
    if (at.paths().size() != 1 || at.has(Point.VARIANT)) {
      throw check.problem(
          kind,
          "name one swept axis and its claimed values, as in " + kind + " { nodes = [40, 50] }");
    }
    Axis axis = scope.experiment().axis(at.paths().get(0)).orElseThrow();
    List<Side> claimed = new ArrayList<>();
    List<Side> others = new ArrayList<>();
    for (Level level : scope.levelsOf(axis)) {
      boolean named = requireNonNull(filter.wanted().get(axis.name())).contains(level.text());
      (named ? claimed : others).add(scope.at(axis, level).side(level.text()));
    }
    if (claimed.isEmpty() || others.isEmpty()) {
      throw check.problem(kind, "name some of the values of " + axis.name() + ", but not all");
    }
    return new Check.Extreme(kind + " at " + at.inWords(), kind.equals("highest"), claimed, others);
  }

  private static Target target(Section check, boolean share) {
    String key = theOneOf(check, TARGETS, "the published number");
    double value = number(check, key, share);
    double usual = share ? USUAL_TOLERANCE : USUAL_TOLERANCE * Math.abs(value);
    return new Target(
        Target.Kind.valueOf(key.toUpperCase(Locale.ROOT).replace('-', '_')),
        value,
        tolerance(check, share, usual));
  }

  private static double tolerance(Section check, boolean share, double usual) {
    double tolerance = check.has(TOLERANCE) ? number(check, TOLERANCE, share) : usual;
    if (tolerance < 0) {
      throw check.problem(TOLERANCE, "this cannot be below zero");
    }
    return tolerance;
  }

  /** A share needs its percent sign, since 1 could mean 1% or 100%. */
  private static double number(Section check, String key, boolean share) {
    Amount amount =
        Amount.parse(check.text(key))
            .filter(given -> given.number().signum() == 0 || given.unit().equals(share ? "%" : ""))
            .orElseThrow(
                () ->
                    check.problem(
                        key,
                        share
                            ? "write a percentage here, such as 35%"
                            : "write a bare number here, in the metric's own unit"));
    return amount.number().movePointLeft(share ? 2 : 0).doubleValue();
  }

  private static String theOneOf(Section check, List<String> keys, String what) {
    List<String> given = keys.stream().filter(check::has).toList();
    if (given.size() != 1) {
      throw check.problem(
          "checks", "give " + what + " with exactly one of " + String.join(", ", keys));
    }
    return given.get(0);
  }
}
