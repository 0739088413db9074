package org.hopsim.runs.study.claim;

/** What one check asked, and what came of it. */
public record Finding(String question, String measured, Verdict verdict) {}
