package org.hopsim.runs.study.claim;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** A claim with the findings of its checks. */
public record Judgement(String id, String claim, String published, List<Finding> findings) {
  public Verdict verdict() {
    return Collections.max(findings.stream().map(Finding::verdict).toList());
  }

  /** All findings in one line. */
  public String measured() {
    return findings.stream()
        .map(
            one ->
                one.question()
                    + ": "
                    + one.measured()
                    + (findings.size() > 1 ? " (" + one.verdict().words() + ")" : ""))
        .collect(Collectors.joining("; "));
  }
}
