package org.hopsim.runs.study.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.hopsim.engine.wire.Build;
import org.hopsim.runs.result.Columns;
import org.hopsim.runs.result.Json;
import org.hopsim.runs.study.claim.Judgement;

/**
 * What a study prints at its end.
 *
 * @param reused the runs that were found in the store
 */
public record StudySummary(
    Findings findings, int computed, int reused, double wallSeconds, List<Path> files) {
  public String table() {
    StringBuilder text = new StringBuilder(findings.study().title()).append('\n');
    text.append(
        String.format(
            Locale.ROOT,
            "Runs: %d at %d points; %d computed, %d from the store, %d failed; %.1f s%n",
            findings.results().rows().size(),
            findings.results().points().size(),
            computed,
            reused,
            findings.results().failures().size(),
            wallSeconds));
    if (!findings.changes().isEmpty()) {
      text.append("Changed from the study file: ")
          .append(String.join(" ", findings.changes()))
          .append('\n');
    }
    if (!findings.judgements().isEmpty()) {
      Columns claims = new Columns("lll");
      findings
          .judgements()
          .forEach(claim -> claims.row(claim.id(), claim.verdict().words(), claim.claim()));
      text.append('\n').append(claims.render());
    }
    return text + "\nThe tables and figures are beside " + files.get(files.size() - 1) + "\n";
  }

  public String json() {
    return new Json()
        .with("study", findings.study().name())
        .with("build", Build.id())
        .with("points", findings.results().points().size())
        .with("runs", findings.results().rows().size())
        .with("computed", computed)
        .with("reused", reused)
        .with("failed", findings.results().failures().size())
        .with("wall_s", wallSeconds)
        .with("files", files.stream().map(Path::toString).toList())
        .with("claims", findings.judgements().stream().map(StudySummary::json).toList())
        .render();
  }

  private static Json json(Judgement claim) {
    return new Json()
        .with("id", claim.id())
        .with("claim", claim.claim())
        .with("published", claim.published())
        .with("verdict", claim.verdict().words())
        .with(
            "checks",
            claim.findings().stream()
                .map(
                    one ->
                        new Json()
                            .with("check", one.question())
                            .with("measured", one.measured())
                            .with("verdict", one.verdict().words()))
                .toList());
  }
}
