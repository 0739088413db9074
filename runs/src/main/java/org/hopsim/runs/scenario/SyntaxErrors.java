package org.hopsim.runs.scenario;

import com.typesafe.config.ConfigException;
import java.util.List;
import java.util.regex.Pattern;
import org.hopsim.api.BadInputException;
import org.hopsim.runs.input.Line;
import org.hopsim.settings.TextFile;

/** Says how to mend HOCON that does not parse. */
final class SyntaxErrors {
  private record Trap(Pattern sign, String fix) {
    Trap(String sign, String fix) {
      this(Pattern.compile(sign), fix);
    }
  }

  /** Looked for in the line at fault, in this order. */
  private static final List<Trap> TRAPS =
      List.of(
          new Trap(
              "^\\s*\\$(ns|node|god)",
              "this is an ns-2 script; name it in a scenario, as mobility.file or traffic.file"),
          new Trap("\\\\", "write a path in double quotes, with / instead of \\"),
          new Trap("^\\s*\\[[\\w.-]+]\\s*$", "write a section as name { ... }"),
          new Trap("[=:]\\s*\\d+,\\d", "write decimals with a point, and lists in [ ]"),
          new Trap(
              "[=:]\\s*[^\\s\"{\\[,]+\\s+[\\w.-]+\\s*=",
              "put a comma or a new line between two keys"),
          new Trap("^[^\"]*\"[^\"]*$", "a closing \" is missing"),
          new Trap("=\\s*[^\\s\"{\\[=][^\",={]*[:@*&?!^+$]", "put the value in double quotes"),
          new Trap("^\\s*[\\w.-]+\\s+[^\\s=:{+][^=:{]*$", "write key = value"));

  private SyntaxErrors() {}

  /** For a fault in a file. */
  static BadInputException in(TextFile file, ConfigException e) {
    int line = e.origin() == null ? -1 : e.origin().lineNumber();
    if (line < 1) {
      return new BadInputException(file.name() + ": " + withoutPlace(e));
    }
    String text = file.text().lines().skip(line - 1L).findFirst().orElse("");
    return BadInputException.at(file.name(), line, explain(e, text));
  }

  static String explain(ConfigException e, String line) {
    String code = line.replaceFirst("#.*", "").strip();
    return TRAPS.stream()
        .filter(trap -> trap.sign().matcher(code).find())
        .map(trap -> "cannot read " + Line.quote(code) + "; " + trap.fix())
        .findFirst()
        .orElseGet(() -> withoutPlace(e));
  }

  /** The library's message, less its place and its advice on .properties files. */
  static String withoutPlace(ConfigException e) {
    String message = String.valueOf(e.getMessage());
    String place = e.origin() == null ? "" : e.origin().description() + ": ";
    return (message.startsWith(place) ? message.substring(place.length()) : message)
        .replaceFirst("(?s) \\(if you intended.*", "");
  }
}
