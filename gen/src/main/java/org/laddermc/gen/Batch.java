package org.laddermc.gen;

import java.util.List;
import org.laddermc.event.Event;

/**
 * Up to 1,000 consecutive events of a run.
 *
 * @param trials the number of trial events that it took to make them
 * @param boundViolations how often a sampling bound was exceeded; each is one rung or event that was drawn slightly too
 *     rarely
 */
public record Batch(List<Event> events, long trials, long boundViolations) {}
