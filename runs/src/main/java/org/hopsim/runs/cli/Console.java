package org.hopsim.runs.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import org.hopsim.runs.result.ResultJson;
import org.hopsim.runs.result.ResultTable;
import org.hopsim.runs.result.RunReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** A command's two outputs. */
record Console(PrintWriter out, PrintWriter err) {
  static Console of(@Nullable CommandSpec spec) {
    return new Console(requireNonNull(spec).commandLine().getOut(), spec.commandLine().getErr());
  }

  void print(RunReport report, boolean json) {
    out.print(json ? ResultJson.render(report) : ResultTable.render(report));
    out.flush();
  }

  void say(String message) {
    err.println(ProgressLine.wipe() + "hopsim: " + message);
    err.flush();
  }

  void warn(String message) {
    say("warning: " + message);
  }
}
