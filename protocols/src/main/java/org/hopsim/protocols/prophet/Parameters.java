package org.hopsim.protocols.prophet;

/**
 * The parameters of section 3.3, and Timer(next_exchange) of section 5.3.3.
 *
 * @param timeUnit what K counts in equation 2
 * @param typicalInterval I_typ
 */
record Parameters(
    double encounterMax,
    double encounterFirst,
    double firstThreshold,
    double beta,
    double gamma,
    double delta,
    long timeUnit,
    long typicalInterval,
    long exchangeInterval) {}
