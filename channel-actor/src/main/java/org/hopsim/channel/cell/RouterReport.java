package org.hopsim.channel.cell;

/** What a router has counted since its last report. A cell only passes it on. */
public interface RouterReport {}
