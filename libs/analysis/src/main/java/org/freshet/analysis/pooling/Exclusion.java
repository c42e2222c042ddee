package org.freshet.analysis.pooling;

/** A station of the region that takes no part in its curve. */
public record Exclusion(String station, String reason) {}
