package org.hopsim.validation;

/**
 * Bianchi's model of DCF saturation throughput (IEEE JSAC 18(3), 2000), with a retry limit of 7 and
 * DIFS after a collision. It takes its timing from the standard, not from the simulator.
 */
record Bianchi(String standard, double mbps, boolean rts) {
  private static final int ATTEMPTS = 7;
  private static final int BODY_BYTES = 1000;

  double throughputMbps(int senders) {
    double tau = attemptProbability(senders);
    double idle = Math.pow(1 - tau, senders);
    double success = senders * tau * Math.pow(1 - tau, senders - 1);
    double slot = standard.equals("b") ? 20 : 9;
    double sifs = standard.equals("a") ? 16 : 10;
    double difs = sifs + 2 * slot;
    double data = airtime(BODY_BYTES + 28, mbps);
    double rtsTime = airtime(20, basicMbps());
    double reply = airtime(14, basicMbps());
    double successTime = (rts ? rtsTime + sifs + reply + sifs : 0) + data + sifs + reply + difs;
    double collisionTime = (rts ? rtsTime : data) + difs;
    return success
        * BODY_BYTES
        * 8
        / (idle * slot + success * successTime + (1 - idle - success) * collisionTime);
  }

  private double basicMbps() {
    return standard.equals("b") ? 1 : 6;
  }

  private double airtime(int bytes, double rate) {
    if (standard.equals("b")) {
      return 192 + Math.ceil(bytes * 8 / rate);
    }
    return 20 + 4 * Math.ceil((16 + bytes * 8 + 6) / (4 * rate)) + (standard.equals("g") ? 6 : 0);
  }

  /** The fixed point of attempts per slot, by bisection. */
  private double attemptProbability(int senders) {
    double low = 0;
    double high = 1;
    for (int step = 0; step < 60; step++) {
      double tau = (low + high) / 2;
      double collision = 1 - Math.pow(1 - tau, senders - 1);
      double attempts = 0;
      double slots = 0;
      for (int stage = 0; stage < ATTEMPTS; stage++) {
        int window = Math.min((standard.equals("b") ? 32 : 16) << stage, 1024);
        attempts += Math.pow(collision, stage);
        slots += Math.pow(collision, stage) * (window + 1) / 2;
      }
      if (attempts / slots > tau) {
        low = tau;
      } else {
        high = tau;
      }
    }
    return low;
  }
}
