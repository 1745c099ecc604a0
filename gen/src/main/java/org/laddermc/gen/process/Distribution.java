package org.laddermc.gen.process;

import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import org.laddermc.event.Event;

/**
 * The one distribution of a process that NLO predicts besides its hard scale's: the boson's rapidity, or Bjorken x.
 *
 * @param min where its phase space starts
 * @param observable its value in an event of the generator
 * @param nlo the cross section in pb between two values
 */
public record Distribution(
        String name, double min, double max, ToDoubleFunction<Event> observable, DoubleBinaryOperator nlo) {}
