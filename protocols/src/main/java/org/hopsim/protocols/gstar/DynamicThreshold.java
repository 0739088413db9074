package org.hopsim.protocols.gstar;

/** Filters the past ratios of STPath to LTPath for one destination (section 5.2.1). */
final class DynamicThreshold {
  private static final int WINDOW = 10;
  private static final int TWO_STAGE_WINDOW = 5;

  private final GstarFactory.Threshold rule;
  private final RecentValues ratios;
  private final RecentValues averages = new RecentValues(TWO_STAGE_WINDOW);
  private double value;

  DynamicThreshold(GstarFactory.Threshold rule) {
    this.rule = rule;
    boolean twoStages = rule.mode() == GstarFactory.ThresholdMode.AVERAGE_MEDIAN;
    this.ratios = new RecentValues(twoStages ? TWO_STAGE_WINDOW : WINDOW);
    this.value = rule.ratio();
  }

  void sample(double ratio) {
    ratios.add(ratio);
    averages.add(ratios.mean());
    double filtered =
        switch (rule.mode()) {
          case STATIC -> rule.ratio();
          case MOVING_AVERAGE -> ratios.mean();
          case MEDIAN -> ratios.median();
          case AVERAGE_MEDIAN -> averages.median();
        };
    value = Math.max(rule.ratio(), filtered);
  }

  double value() {
    return value;
  }
}
