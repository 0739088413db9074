package org.hopsim.engine.store;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hopsim.api.BadInputException;

/**
 * A store in PostgreSQL. Secrets are taken out of the URL, so that not even the driver logs them.
 */
final class PostgresUrl implements StoreLocation {
  static final String EXAMPLE = "jdbc:postgresql://HOST:5432/DATABASE?user=NAME&password=SECRET";

  private static final Pattern SCHEME = Pattern.compile("(?i)(jdbc:)?postgres(ql)?:");
  private static final String HOST = "(?:[\\w.-]+|\\[[\\p{XDigit}:.]+])(?::\\d{1,5})?";
  private static final Pattern FORM =
      Pattern.compile(
          "(?://(?:(?<user>[^:/?]+)(?::(?<password>[^/?]*))?@)?(?<hosts>"
              + (HOST + "(?:," + HOST + ")*")
              + ")/)?(?<database>[^/?&;=@:]*)(?:\\?(?<query>.*))?");
  private static final Pattern PARAMETER = Pattern.compile("(\\w+)=(.*)");

  private final String url;
  private final Map<String, String> secrets;

  private PostgresUrl(String url, Map<String, String> secrets) {
    this.url = url;
    this.secrets = secrets;
  }

  static boolean isMeantBy(String text) {
    return SCHEME.matcher(text).lookingAt();
  }

  static PostgresUrl parse(String text) {
    Matcher form = FORM.matcher(SCHEME.matcher(text).replaceFirst(""));
    if (!form.matches()) {
      throw malformed();
    }
    Map<String, String> secrets = new TreeMap<>();
    List<String> open = new ArrayList<>();
    if (form.group("user") != null) {
      open.add("user=" + form.group("user"));
    }
    if (form.group("password") != null) {
      secrets.put("password", decode(form.group("password").replace("+", "%2B")));
    }
    if (form.group("query") != null) {
      Pattern.compile("&")
          .splitAsStream(form.group("query"))
          .filter(parameter -> !parameter.isEmpty())
          .forEach(parameter -> sort(parameter, open, secrets));
    }
    return new PostgresUrl(
        "jdbc:postgresql:"
            + (form.group("hosts") == null ? "" : "//" + form.group("hosts") + "/")
            + form.group("database")
            + (open.isEmpty() ? "" : "?" + String.join("&", open)),
        secrets);
  }

  Properties secrets() {
    Properties properties = new Properties();
    secrets.forEach(properties::setProperty);
    return properties;
  }

  @Override
  public boolean hasSecret() {
    return !secrets.isEmpty();
  }

  @Override
  public String toString() {
    return url;
  }

  private static void sort(String parameter, List<String> open, Map<String, String> secrets) {
    Matcher parts = PARAMETER.matcher(parameter);
    if (!parts.matches() || parts.group(2).matches("(?i).*(password|pwd)=.*")) {
      throw malformed();
    }
    String name = parts.group(1).toLowerCase(Locale.ROOT);
    if (name.contains("pass") || name.contains("pwd")) {
      secrets.put(name, decode(parts.group(2)));
    } else {
      open.add(parameter);
    }
  }

  private static String decode(String text) {
    try {
      return URLDecoder.decode(text, StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      throw malformed();
    }
  }

  private static BadInputException malformed() {
    return new BadInputException(
        "--store: write the URL as "
            + EXAMPLE
            + ", with any % & / ? in the password as %25 %26 %2F %3F");
  }
}
