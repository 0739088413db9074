/**
 * GSTAR and its baseline {@code link-state}. Sections and figures are those of N. Somani,
 * "Performance Evaluation of Forwarding Algorithms for Generalized Storage Aware Routing
 * Protocols", Rutgers, 2012.
 */
package org.hopsim.protocols.gstar;
