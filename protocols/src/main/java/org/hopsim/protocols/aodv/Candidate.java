package org.hopsim.protocols.aodv;

import org.hopsim.api.PathQuality;

/**
 * A path as it looks at the moment of a choice.
 *
 * @param dataRate of the first hop, in bit/s
 */
record Candidate(KnownPath path, PathQuality firstHop, PathQuality route, long dataRate) {}
