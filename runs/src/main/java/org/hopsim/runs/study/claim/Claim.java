package org.hopsim.runs.study.claim;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hopsim.runs.study.data.Results;

/** A published statement, and the checks that must all hold for it. */
public final class Claim {
  /** A check, and the metric and points that its sides share. */
  record Part(String context, Check check) {}

  private final String id;
  private final String statement;
  private final String published;
  private final List<Part> parts;

  Claim(String id, String statement, String published, List<Part> parts) {
    this.id = id;
    this.statement = statement;
    this.published = published;
    this.parts = parts;
  }

  String id() {
    return id;
  }

  /** {@code neverCounted} names the counts that may be zero only because they are misspelt. */
  public Judgement judge(Results results, Set<String> neverCounted) {
    List<Finding> findings = new ArrayList<>();
    for (Part part : parts) {
      Check check = part.check();
      Finding finding =
          check.sides().stream()
              .flatMap(side -> side.obstacle(results, neverCounted).stream())
              .findFirst()
              .map(check::notJudged)
              .orElseGet(() -> check.judge(results));
      findings.add(
          new Finding(part.context() + finding.question(), finding.measured(), finding.verdict()));
    }
    return new Judgement(id, statement, published, findings);
  }
}
