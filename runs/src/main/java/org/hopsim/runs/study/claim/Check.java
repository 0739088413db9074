package org.hopsim.runs.study.claim;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.hopsim.runs.study.data.Estimate;
import org.hopsim.runs.study.data.Pairs;
import org.hopsim.runs.study.data.Results;

/** One statistical test within a claim. */
sealed interface Check {
  String TOO_FEW = "fewer than two repetitions have a value";

  List<Side> sides();

  String question();

  /** The results have all the points of its sides. */
  Finding judge(Results results);

  default Finding notJudged(String why) {
    return new Finding(question(), why, Verdict.NOT_JUDGED);
  }

  /** A mean against a published number or bound. */
  record Value(Side side, Target target) implements Check {
    @Override
    public List<Side> sides() {
      return List.of(side);
    }

    @Override
    public String question() {
      return side.label() + " " + target.inWords(Notation.of(side.metric()));
    }

    @Override
    public Finding judge(Results results) {
      Estimate estimate = Estimate.of(side.sample(results));
      return estimate.n() < 2
          ? notJudged(TOO_FEW)
          : new Finding(
              question(), Notation.of(side.metric()).interval(estimate), target.judge(estimate));
    }
  }

  /** A check of the paired difference of two sides. */
  sealed interface Paired extends Check {
    Side first();

    Side second();

    Finding judge(Pairs pairs);

    @Override
    default Finding judge(Results results) {
      Pairs pairs = first().against(second(), results);
      return pairs.difference().n() < 2 ? notJudged(TOO_FEW) : judge(pairs);
    }

    @Override
    default List<Side> sides() {
      return List.of(first(), second());
    }

    default Notation gaps() {
      return Notation.of(first().metric()).forGaps();
    }
  }

  /** The first is above the second. */
  record Order(Side first, Side second) implements Paired {
    @Override
    public String question() {
      return first.label() + " > " + second.label();
    }

    @Override
    public Finding judge(Pairs pairs) {
      return new Finding(
          question(), gaps().interval(pairs.difference()), Verdict.ofPositive(pairs.difference()));
    }
  }

  /** The two differ by no more than a share of the second. */
  record Same(Side first, Side second, double share) implements Paired {
    @Override
    public String question() {
      return first.label() + " within " + Notation.PERCENT.number(share) + " of " + second.label();
    }

    @Override
    public Finding judge(Pairs pairs) {
      double margin = share * Math.abs(pairs.baseline());
      return new Finding(
          question(),
          gaps().interval(pairs.difference()) + ", margin " + gaps().number(margin),
          Verdict.ofNoDifference(pairs.difference(), margin));
    }
  }

  /** The first less the second, or that as a share of the second, against a published size. */
  record Difference(Side first, Side second, boolean relative, Target target) implements Paired {
    @Override
    public String question() {
      return first.label()
          + (relative ? " relative to " : " minus ")
          + second.label()
          + " "
          + target.inWords(notation());
    }

    @Override
    public Finding judge(Pairs pairs) {
      if (relative && pairs.baseline() == 0) {
        return notJudged(second.label() + " is zero");
      }
      Estimate size = relative ? pairs.relativeDifference() : pairs.difference();
      return new Finding(question(), notation().interval(size), verdict(size, pairs.difference()));
    }

    private Verdict verdict(Estimate size, Estimate difference) {
      Verdict ofSize = target.judge(size);
      if (target.direction() == 0) {
        return ofSize;
      }
      Verdict ofOrder =
          Verdict.ofPositive(
              new Estimate(
                  difference.n(),
                  target.direction() * difference.mean(),
                  difference.deviation(),
                  difference.halfWidth()));
      if (ofOrder != Verdict.REPRODUCED) {
        return ofOrder;
      }
      return ofSize == Verdict.NOT_REPRODUCED ? Verdict.SAME_DIRECTION : ofSize;
    }

    private Notation notation() {
      return relative ? Notation.PERCENT : gaps();
    }
  }

  /** A curve has its peak, or its trough, at one of the claimed values of an axis. */
  record Extreme(String question, boolean highest, List<Side> claimed, List<Side> others)
      implements Check {
    @Override
    public List<Side> sides() {
      return Stream.concat(claimed.stream(), others.stream()).toList();
    }

    @Override
    public Finding judge(Results results) {
      if (claimed.stream()
          .anyMatch(one -> others.stream().anyMatch(other -> lead(one, other, results).n() < 2))) {
        return notJudged(TOO_FEW);
      }
      Verdict verdict = Verdict.INCONCLUSIVE;
      if (oneBeatsAll(claimed, others, results)) {
        verdict = Verdict.REPRODUCED;
      } else if (oneBeatsAll(others, claimed, results)) {
        verdict = Verdict.NOT_REPRODUCED;
      }
      Side best =
          Collections.max(
              sides(),
              Comparator.comparingDouble(
                  side -> (highest ? 1 : -1) * Estimate.of(side.sample(results)).mean()));
      return new Finding(
          question,
          "at "
              + best.label()
              + ": "
              + Notation.of(best.metric()).interval(Estimate.of(best.sample(results))),
          verdict);
    }

    private boolean oneBeatsAll(List<Side> candidates, List<Side> rivals, Results results) {
      return candidates.stream()
          .anyMatch(one -> rivals.stream().allMatch(rival -> lead(one, rival, results).low() > 0));
    }

    private Estimate lead(Side one, Side rival, Results results) {
      return (highest ? one.against(rival, results) : rival.against(one, results)).difference();
    }
  }
}
