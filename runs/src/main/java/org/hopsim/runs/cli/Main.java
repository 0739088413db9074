package org.hopsim.runs.cli;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command line. */
@Command(
    name = "hopsim",
    description = "Simulates mobile ad hoc and delay-tolerant networks.",
    versionProvider = Version.class,
    synopsisSubcommandLabel = "COMMAND",
    footerHeading = "%nExamples:%n",
    footer = {
      "  hopsim run popup",
      "  hopsim run popup --set nodes=70 --set routing.buffering=everywhere --json",
      "  hopsim study link-buffering --repetitions 3",
      "  hopsim examples popup > mine.conf",
      "  hopsim check mine.conf --positions-at 40s",
      "  hopsim examples reference",
      "",
      "Exit status: 0 done, 2 bad input, 1 any other failure."
    })
public final class Main {
  private static final int PIPE_BYTES = 65_536;

  private static final List<Class<?>> COMMANDS =
      List.of(
          RunCommand.class,
          CheckCommand.class,
          ListCommand.class,
          ShowCommand.class,
          ResumeCommand.class,
          ReplayCommand.class,
          DeleteCommand.class,
          StudyCommand.class,
          MemberCommand.class,
          ExamplesCommand.class);

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the release, the build and the Java.")
  boolean version;

  @Option(
      names = {"-v", "--verbose"},
      scope = ScopeType.INHERIT,
      description = "Log more on standard error.")
  void verbose(boolean on) {
    if (on) {
      Logging.beVerbose();
    }
  }

  private Main() {}

  public static void main(String[] args) {
    // Written in one piece, a result reaches `| head` before that closes the pipe.
    var stdout = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), PIPE_BYTES);
    PrintWriter out = new PrintWriter(stdout, false, StandardCharsets.UTF_8);
    // Whatever a library or a protocol prints must not end up in the result.
    System.setOut(System.err);
    System.exit(execute(out, new PrintWriter(System.err, true, StandardCharsets.UTF_8), args));
  }

  /** Reading the flags of all commands would slow the start, so a named one is read alone. */
  static CommandLine commandLineFor(String[] args) {
    CommandLine line = new CommandLine(new Main());
    for (Class<?> command : COMMANDS) {
      if (args.length > 0
          && args[0].equals(requireNonNull(command.getAnnotation(Command.class)).name())) {
        return line.addSubcommand(command);
      }
    }
    COMMANDS.forEach(line::addSubcommand);
    return line.addSubcommand(CompletionCommand.class);
  }

  /** Runs one command in this JVM, and returns its exit status. */
  public static int execute(PrintWriter out, PrintWriter err, String... args) {
    Failures failures = new Failures(err);
    int status;
    try {
      status =
          commandLineFor(args)
              .setOut(out)
              .setErr(err)
              .setExpandAtFiles(false)
              .setOverwrittenOptionsAllowed(true)
              .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
              .setParameterExceptionHandler((e, given) -> failures.badUsage(e))
              .setExecutionExceptionHandler((e, command, parsed) -> failures.report(e))
              .execute(args);
    } catch (OutOfMemoryError e) {
      status = failures.report(e);
    }
    if (out.checkError() && status == 0) {
      status = failures.outputLost();
    }
    err.flush();
    return status;
  }
}
