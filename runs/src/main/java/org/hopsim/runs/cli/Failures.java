package org.hopsim.runs.cli;

import java.io.PrintWriter;
import org.hopsim.api.BadInputException;
import org.hopsim.engine.RunFailedException;
import org.hopsim.settings.Spelling;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns each kind of failure into a message and an exit status. */
record Failures(PrintWriter err) {
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;

  int badUsage(ParameterException e) {
    CommandLine command = e.getCommandLine();
    if (command.getParent() != null) {
      say(e.getMessage());
      UnmatchedArgumentException.printSuggestions(e, err);
    } else if (e instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0);
      say(
          "\""
              + word
              + "\" is not a command; "
              + Spelling.suggest(word, command.getSubcommands().keySet()));
    } else {
      command.usage(err);
      return BAD_INPUT;
    }
    err.println("See " + command.getCommandSpec().qualifiedName() + " --help");
    return BAD_INPUT;
  }

  int report(Throwable failure) {
    if (failure instanceof BadInputException) {
      say(failure.getMessage());
      return BAD_INPUT;
    }
    if (ranOutOfMemory(failure)) {
      say(
          "out of memory, with "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB allowed; allow more, as in HOPSIM_JAVA_OPTS=-Xmx16g, or make the scenario smaller");
    } else if (failure instanceof RunFailedException) {
      say(failure.getMessage());
      LoggerFactory.getLogger(Failures.class).debug("The run failed", failure);
    } else {
      say("internal error; please report it, with the scenario and these lines");
      failure.printStackTrace(err);
    }
    return FAILED;
  }

  int outputLost() {
    say("the output could not be written in full");
    return FAILED;
  }

  private static boolean ranOutOfMemory(@Nullable Throwable failure) {
    return failure != null
        && (failure instanceof OutOfMemoryError || ranOutOfMemory(failure.getCause()));
  }

  /** A store's URL that lands in the wrong place on the command line gets quoted. */
  private void say(@Nullable String message) {
    err.println(
        "hopsim: "
            + String.valueOf(message)
                .replaceAll("(?i)(password=)[^\\s&]*[^\\s&'\",]", "$1***")
                .replaceAll("(:/+[^\\s:/]+:)\\S+@", "$1***@"));
  }
}
