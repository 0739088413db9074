package org.hopsim.runs.study.report;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.Config;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import org.hopsim.engine.wire.Build;
import org.hopsim.runs.study.Study;
import org.hopsim.runs.study.claim.Finding;
import org.hopsim.runs.study.claim.Judgement;
import org.hopsim.runs.study.claim.Verdict;
import org.hopsim.runs.study.design.Axis;
import org.hopsim.runs.study.design.Experiment;
import org.hopsim.runs.study.design.Section;
import org.hopsim.runs.study.design.Variant;
import org.hopsim.runs.study.figure.Markup;

/**
 * One page with a study's claims, figures and settings, which needs no script and no other file.
 */
final class HtmlReport {
  private final Findings findings;
  private final Markup page = new Markup();

  private HtmlReport(Findings findings) {
    this.findings = findings;
  }

  static String render(Findings findings, Collection<String> figures) {
    return new HtmlReport(findings).render(figures);
  }

  private String render(Collection<String> figures) {
    Study study = findings.study();
    page.add("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">")
        .add("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">")
        .add("<link rel=\"icon\" href=\"data:,\">\n<title>%s</title>\n<style>", study.title())
        .embed(styleSheet())
        .add(
            "</style>\n</head>\n<body>\n<h1>%s</h1>\n<p>%s</p>", study.title(), study.description())
        .add(
            "<p>Runs: %s. Points: %s. Intervals are Student-t at 95%%, over repetitions. Build %s.</p>",
            findings.results().rows().size(), findings.results().points().size(), Build.id());
    notice(
        "Failed runs. Their points have no mean, and claims on them are not judged.",
        findings.failures());
    notice("Changed from the study file:", findings.changes());
    notice("Warnings:", findings.warnings());
    page.add("<h2>Figures</h2>\n<div class=\"figures\">");
    figures.forEach(svg -> page.add("<figure>").embed(svg).add("</figure>"));
    page.add("</div>");
    if (!findings.judgements().isEmpty()) {
      claims();
    }
    page.add("<h2>Settings</h2>");
    findings.experiments().forEach(this::settings);
    return page.add(
            "<details><summary>The study file</summary><pre>%s</pre></details>", study.text())
        .add("</body>\n</html>")
        .render();
  }

  private void notice(String heading, List<String> lines) {
    if (!lines.isEmpty()) {
      page.add("<div class=\"notice\"><strong>%s</strong><ul>", heading);
      lines.forEach(line -> page.add("<li>%s</li>", line));
      page.add("</ul></div>");
    }
  }

  private void claims() {
    page.add(
            "<h2>Claims</h2>\n<p>A comparison shows the mean paired difference, its interval and the number of repetitions. Swept values that a check does not name are averaged within each repetition.</p>")
        .add(
            "<div class=\"wide\"><table id=\"claims\">\n<thead><tr><th>Id<th>Claim<th>Published<th>Measured<th>Verdict</thead>\n<tbody>");
    for (Judgement claim : findings.judgements()) {
      page.add("<tr><th>%s<td>%s<td>%s<td><ul>", claim.id(), claim.claim(), claim.published());
      for (Finding finding : claim.findings()) {
        page.add("<li>%s: <b>%s</b>", finding.question(), finding.measured());
        if (finding.verdict() != Verdict.REPRODUCED && claim.findings().size() > 1) {
          verdict(finding.verdict());
        }
      }
      page.add("</ul><td>");
      verdict(claim.verdict());
    }
    page.add("</tbody></table></div>");
  }

  private void verdict(Verdict verdict) {
    page.add(
        "<span class=\"verdict %s\">%s</span>", verdict.words().replace(' ', '-'), verdict.words());
  }

  private void settings(Experiment experiment) {
    Config scenario = requireNonNull(findings.scenarios().get(experiment.name()));
    if (findings.study().declared().size() > 1) {
      page.add("<h3>%s</h3>", experiment.name());
    }
    page.add("<div class=\"wide\"><table class=\"settings\">");
    setting("Scenario", experiment.scenario());
    setting(
        "Duration",
        scenario.getString("duration") + ", with a warm-up of " + scenario.getString("warm-up"));
    setting(
        "Repetitions",
        experiment.repetitions() + ", with seeds from " + scenario.getString("seed"));
    setting("In all runs", new Section(experiment.settings()).inWords());
    for (Axis axis : experiment.axes()) {
      setting("Sweep of " + axis.name(), String.join(", ", axis.values()));
    }
    for (Variant variant : experiment.variants()) {
      setting(variant.name(), new Section(variant.settings()).inWords());
    }
    page.add(
        "</table></div>\n<details><summary>Every scenario key, at %s</summary><pre>",
        experiment.points().get(0).inWords());
    Section all = new Section(scenario);
    all.paths().stream()
        .sorted()
        .forEach(path -> page.add("%s", new Section(scenario.withOnlyPath(path)).inWords()));
    page.add("</pre></details>");
  }

  private void setting(String name, String value) {
    if (!value.isEmpty()) {
      page.add("<tr><th>%s<td>%s", name, value);
    }
  }

  private static String styleSheet() {
    try (InputStream in = requireNonNull(HtmlReport.class.getResourceAsStream("report.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
