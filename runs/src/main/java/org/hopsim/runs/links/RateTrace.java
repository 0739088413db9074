package org.hopsim.runs.links;

import com.typesafe.config.ConfigUtil;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hopsim.api.Settings;
import org.hopsim.api.Time;
import org.hopsim.channel.link.RateSteps;
import org.hopsim.runs.input.CsvTable;
import org.hopsim.runs.input.DecimalMark;
import org.hopsim.runs.input.Line;
import org.hopsim.settings.TextFile;

/** One link's rates from a CSV file with named columns. A row's rate holds until the next row. */
final class RateTrace {
  static final List<String> KEYS =
      List.of("file", "time-column", "time-unit", "rate-column", "unit", "where", "skip", "repeat");

  private static final List<String> RATE_UNITS = List.of("bps", "kbps", "Mbps", "Gbps");
  private static final List<String> TIME_UNITS = List.of("s", "ms", "us", "ns");
  private static final double FASTEST_BITS_PER_SECOND = 1e12;

  private record Sample(Line line, long time, long bitsPerSecond) {}

  private final Settings section;
  private final TextFile file;
  private final String timeColumn;
  private final String rateColumn;
  private final Map<String, String> wanted = new TreeMap<>();

  private RateTrace(Settings section, TextFile file) {
    this.section = section;
    this.file = file;
    this.timeColumn = section.has("time-column") ? section.text("time-column") : "time";
    this.rateColumn = section.has("rate-column") ? section.text("rate-column") : "rate";
    Settings where = section.section("where");
    where.keys().forEach(column -> wanted.put(column, where.text(ConfigUtil.joinPath(column))));
  }

  static RateSteps read(Settings section, TextFile file, long until, Consumer<String> warnings) {
    RateTrace trace = new RateTrace(section, file);
    return trace.steps(trace.samples(warnings), until, warnings);
  }

  /** In order of time, counted from the file's earliest row, so that its links stay in step. */
  private List<Sample> samples(Consumer<String> warnings) {
    List<String> columns =
        Stream.concat(Stream.of(timeColumn, rateColumn), wanted.keySet().stream())
            .distinct()
            .toList();
    CsvTable table =
        CsvTable.find(file, columns)
            .orElseThrow(
                () ->
                    section.problem(
                        "file",
                        file.name()
                            + " has no header with the columns "
                            + String.join(", ", columns)
                            + "; name its columns in time-column and rate-column"));
    // Measurements come with many columns, and the user has named those that count.
    List<CsvTable.Row> rows =
        table.rows(
            warning -> {
              if (!warning.endsWith("is not used")) {
                warnings.accept(warning);
              }
            });
    DecimalMark mark =
        DecimalMark.of(
            rows.stream()
                .flatMap(row -> Stream.of(row.get(timeColumn), row.get(rateColumn)))
                .toList(),
            table.delimiter());
    List<BigDecimal> times = rows.stream().map(row -> time(row, mark)).toList();
    BigDecimal origin = times.stream().min(Comparator.naturalOrder()).orElse(BigDecimal.ZERO);
    if (!section.has("unit")) {
      throw section.problem("unit", "say what " + rateColumn + " counts in, such as unit = Mbps");
    }
    double unit = StrictMath.pow(1000, RATE_UNITS.indexOf(section.choice("unit", RATE_UNITS)));
    int digits =
        9
            - (section.has("time-unit")
                ? 3 * TIME_UNITS.indexOf(section.choice("time-unit", TIME_UNITS))
                : 0);
    List<Sample> samples = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      CsvTable.Row row = rows.get(i);
      if (wanted.entrySet().stream()
          .allMatch(cell -> row.get(cell.getKey()).equalsIgnoreCase(cell.getValue()))) {
        Line line = row.line();
        String text = mark.normalise(line, rateColumn, row.get(rateColumn));
        double rate = line.decimal(rateColumn, text, 0, FASTEST_BITS_PER_SECOND / unit);
        samples.add(
            new Sample(
                line, nanos(line, times.get(i).subtract(origin), digits), Math.round(rate * unit)));
      }
    }
    samples.sort(Comparator.comparingLong(Sample::time));
    check(samples);
    return samples;
  }

  /** Exact, since a Unix time with a fraction has more digits than a double. */
  private BigDecimal time(CsvTable.Row row, DecimalMark mark) {
    String text = mark.normalise(row.line(), timeColumn, row.get(timeColumn));
    row.line().decimal(timeColumn, text, -1e19, 1e19);
    return new BigDecimal(text);
  }

  private long nanos(Line line, BigDecimal sinceOrigin, int digits) {
    BigDecimal nanos = sinceOrigin.movePointRight(digits).setScale(0, RoundingMode.HALF_UP);
    if (nanos.compareTo(BigDecimal.valueOf(Settings.MAX_TIME)) > 0) {
      throw line.problem(
          "this is over 30 years after the earliest row; correct "
              + timeColumn
              + ", or set time-unit");
    }
    return nanos.longValueExact();
  }

  private void check(List<Sample> samples) {
    if (samples.isEmpty()) {
      throw wanted.isEmpty()
          ? section.problem("file", file.name() + " has no rows below its header")
          : section.problem(
              ConfigUtil.joinPath("where", Collections.min(wanted.keySet())),
              "no row of " + file.name() + " has " + wanted + "; check the values");
    }
    for (int i = 1; i < samples.size(); i++) {
      Sample before = samples.get(i - 1);
      Sample sample = samples.get(i);
      if (sample.time() == before.time() && sample.bitsPerSecond() != before.bitsPerSecond()) {
        throw sample
            .line()
            .problem(
                "line "
                    + before.line().number()
                    + " has another rate for the same time; if the file holds several links, choose one with where { COLUMN = VALUE }");
      }
    }
  }

  private RateSteps steps(List<Sample> samples, long until, Consumer<String> warnings) {
    long skip = section.has("skip") ? section.time("skip") : 0;
    long last = samples.get(samples.size() - 1).time();
    // The last row lasts as long as the one before it.
    OptionalLong before =
        samples.stream().mapToLong(Sample::time).filter(time -> time < last).max();
    long length = before.isEmpty() ? 0 : 2 * last - before.getAsLong();
    boolean repeat = section.has("repeat") && section.flag("repeat") && length > 0;
    if (!repeat && length > 0 && skip + until > length) {
      warnings.accept(
          section.remark(
              "file",
              "the trace ends "
                  + Time.format(Math.max(0, length - skip))
                  + " into the run, and its last rate holds from then on; set repeat = on to start it again"));
    }
    if (repeat && until / length > RateReader.MAX_STEPS / samples.size()) {
      throw section.problem(
          "repeat",
          "the link would change over " + RateReader.MAX_STEPS + " times; shorten the run");
    }
    RateSteps.Builder steps = new RateSteps.Builder().from(0, samples.get(0).bitsPerSecond());
    long shift = repeat ? -(skip % length) : -skip;
    do {
      for (Sample sample : samples) {
        steps.from(Math.max(0, sample.time() + shift), sample.bitsPerSecond());
      }
      shift += length;
    } while (repeat && shift <= until);
    return steps.build();
  }
}
