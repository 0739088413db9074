package org.hopsim.api;

import java.util.List;

/** One of a protocol's tables, as text for people to read. */
public record Table(String title, List<String> columns, List<List<String>> rows) {}
