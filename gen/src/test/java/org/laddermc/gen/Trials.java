package org.laddermc.gen;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.laddermc.event.Event;
import org.laddermc.gen.internal.card.Settings;
import org.laddermc.gen.internal.run.Model;
import org.laddermc.gen.internal.run.Models;
import org.laddermc.gen.internal.run.Outcome;
import org.laddermc.gen.internal.run.Trial;
import org.laddermc.gen.internal.sampling.RandomStream;

/** A card's trials without the integration run, for tests that must be quick. */
public record Trials(Model model, Trial trial, RandomStream random) {
    /** Takes a process and then settings, as in {@code z;mass=80,100}. */
    public static Trials of(String description) {
        return of(card(description));
    }

    public static Trials of(Card card) {
        Model model = Models.create(card, 1);
        RandomStream random = new RandomStream(card.get(Settings.SEED), RandomStream.Use.EVENTS, 0);
        return new Trials(model, model.trial(random), random);
    }

    public static Card card(String description) {
        String[] parts = description.split(";");
        Card card = Card.of(parts[0]);
        for (int i = 1; i < parts.length; i++) {
            card = card.with(parts[i].split("=")[0], parts[i].split("=")[1]);
        }
        return card;
    }

    /** Returns the means over trials of some functions of an event, which has all of its weights. */
    public Mean[] means(int trials, List<ToDoubleFunction<Event>> functions) {
        Mean[] means = Stream.generate(Mean::new).limit(functions.size()).toArray(Mean[]::new);
        for (int i = 0; i < trials; i++) {
            Event event = next();
            for (int k = 0; k < means.length; k++) {
                means[k].accept(event == null ? 0 : functions.get(k).applyAsDouble(event));
            }
        }
        return means;
    }

    /** Returns the events of some trials. */
    public Stream<Event> events(int trials) {
        return Stream.generate(this::next).limit(trials).filter(Objects::nonNull);
    }

    /** Returns the next trial's event, or null if it has none. */
    public Event next() {
        double weight = trial.draw(0) / trial.bias();
        Outcome outcome = weight == 0 ? null : trial.build();
        if (outcome == null) {
            return null;
        }
        double[] weights = new double[1 + model.variations().names().size()];
        weights[0] = 1;
        trial.vary(weights, random);
        return outcome.event(
                1, Arrays.stream(weights).map(ratio -> ratio * weight).toArray());
    }
}
