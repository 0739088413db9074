package org.hopsim.runs.scenario;

import com.typesafe.config.ConfigException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hopsim.api.BadInputException;
import org.hopsim.runs.input.Line;
import org.hopsim.settings.Place;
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

  private static final Pattern KEY_WITH_NO_VALUE = Pattern.compile("Key '\"?([^\"' ]+)");

  /** The signs take quadratic time, and JSON may be one long line. */
  private static final int CHARACTERS_TO_LOOK_AT = 1000;

  private SyntaxErrors() {}

  /** For a fault in a file. */
  static BadInputException in(TextFile file, ConfigException e) {
    int line = e.origin() == null ? -1 : e.origin().lineNumber();
    if (line < 1) {
      return new BadInputException(file.name() + ": " + withoutPlace(e));
    }
    List<String> lines = List.of(file.text().split("\n", -1));
    int culprit = culprit(lines, Math.min(line, lines.size()), withoutPlace(e));
    return BadInputException.at(file.name(), culprit, explain(e, lines.get(culprit - 1)));
  }

  /** The library notices a key with no value only at what follows it, often lines later. */
  private static int culprit(List<String> lines, int noticedAt, String message) {
    Matcher key = KEY_WITH_NO_VALUE.matcher(message);
    if (key.lookingAt()) {
      for (int line = noticedAt; line >= 1; line--) {
        if (lines.get(line - 1).contains(key.group(1))) {
          return line;
        }
      }
    }
    return noticedAt;
  }

  static BadInputException ofSubstitution(ConfigException e) {
    String place = e.origin() == null ? "" : Place.of(e.origin()) + ": ";
    return new BadInputException(place + withoutPlace(e));
  }

  static String explain(ConfigException e, String line) {
    String code =
        line.substring(0, Math.min(line.length(), CHARACTERS_TO_LOOK_AT))
            .replaceFirst("#.*", "")
            .strip();
    String quoted = code.isEmpty() ? "" : "cannot read " + Line.quote(code) + "; ";
    return TRAPS.stream()
        .filter(trap -> trap.sign().matcher(code).find())
        .map(trap -> quoted + trap.fix())
        .findFirst()
        .orElseGet(() -> quoted + withoutPlace(e));
  }

  /** The library's message, less its place and its advice on .properties files. */
  static String withoutPlace(ConfigException e) {
    String message = String.valueOf(e.getMessage());
    String place = e.origin() == null ? "" : e.origin().description() + ": ";
    return (message.startsWith(place) ? message.substring(place.length()) : message)
        .replaceFirst("(?s) \\(if you intended.*", "");
  }
}
