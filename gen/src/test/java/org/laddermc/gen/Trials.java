package org.laddermc.gen;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.laddermc.event.Event;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.internal.ladder.LadderTables;
import org.laddermc.gen.process.Beam;
import org.laddermc.gen.process.Collider;
import org.laddermc.gen.process.Densities;
import org.laddermc.gen.process.HardEvent;
import org.laddermc.gen.process.Model;
import org.laddermc.gen.process.Processes;
import org.laddermc.gen.process.RandomStream;
import org.laddermc.gen.process.Trial;

/** A card's trials without the integration run, for tests that must be quick. */
public record Trials(Model model, Trial trial, RandomStream random) {
    /** Takes a process and then settings, as in {@code z;mass=80,100}. */
    public static Trials of(String description) {
        return of(card(description));
    }

    public static Trials of(Card card) {
        Model model = model(card);
        RandomStream random = new RandomStream(card.get(Settings.SEED), RandomStream.Use.EVENTS, 0);
        return new Trials(model, model.trial(random), random);
    }

    public static Model model(Card card) {
        return Processes.prepare(card.values()).model(1);
    }

    /** Returns a proton ({@code sign} 1) or an antiproton with the built-in PDF. */
    public static Beam hadron(int sign) {
        return Collider.of(card("z;beams=p,pbar").values()).get(sign > 0 ? 0 : 1);
    }

    /** Returns the ladders' tables of the built-in PDF, up to a scale squared. */
    public static LadderTables ladderTables(String card, double scale2) {
        Densities densities = hadron(1).densities();
        return new LadderTables(card(card).values(), densities.pdf(), densities, 1e-4, scale2);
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
        HardEvent outcome = weight == 0 ? null : trial.build();
        if (outcome == null) {
            return null;
        }
        double[] weights = new double[1 + model.extraWeights().names().size()];
        weights[0] = 1;
        trial.vary(weights, random);
        return outcome.event(
                1, Arrays.stream(weights).map(ratio -> ratio * weight).toArray());
    }
}
