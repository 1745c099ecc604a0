package org.laddermc.gen.process;

/** What it took to make a batch: its trials, and how often a sampling bound was exceeded. */
public record Effort(long trials, long boundViolations) {}
