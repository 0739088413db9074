package org.hopsim.channel.cell;

/** All that a router is, as data. A cell only passes it on. */
public interface RouterState {}
