package org.hopsim.runs.study.design;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hopsim.settings.Quantity;

/** A number with the unit that it was written in, if any. */
public record Amount(BigDecimal number, String unit) {
  private static final Pattern FORM =
      Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,2})?) *([\\p{L}/%]*)");

  public static Optional<Amount> parse(String text) {
    Matcher form = FORM.matcher(text.strip());
    return form.matches()
        ? Optional.of(new Amount(new BigDecimal(form.group(1)), form.group(2)))
        : Optional.empty();
  }

  /** The number in another unit of the same kind. */
  OptionalDouble in(String other) {
    if (unit.equals(other) || number.signum() == 0) {
      return OptionalDouble.of(number.doubleValue());
    }
    return Arrays.stream(Quantity.values())
        .filter(kind -> kind.hasUnit(unit) && kind.hasUnit(other))
        .mapToDouble(
            kind ->
                kind.parse(number.toPlainString() + unit)
                    .divide(kind.parse("1" + other), java.math.MathContext.DECIMAL64)
                    .doubleValue())
        .findFirst();
  }
}
