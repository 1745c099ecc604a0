package org.laddermc.gen.card;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The processes that a card can name, and all of their settings. */
public final class Catalogue {
    private final List<Declaration> processes;
    private final List<Setting<?>> settings;
    private final Keys keys;

    /** Adds the processes' own settings to the standard ones, each after the last one of its section. */
    public Catalogue(List<? extends Declaration> processes) {
        this.processes = List.copyOf(processes);
        List<Setting<?>> all = new ArrayList<>(Settings.standard());
        processes.stream()
                .flatMap(process -> process.settings().stream())
                .distinct()
                .forEach(setting -> {
                    if (!all.contains(setting)) {
                        int last = all.stream().map(Setting::section).toList().lastIndexOf(setting.section());
                        all.add(last < 0 ? all.size() : last + 1, setting);
                    }
                });
        settings = List.copyOf(all);
        keys = new Keys(settings);
    }

    /** Returns every setting, in the order of the manual. */
    public List<Setting<?>> settings() {
        return settings;
    }

    /** Returns the way from keys to settings. */
    public Keys keys() {
        return keys;
    }

    /** Returns the names of all processes. */
    public List<String> names() {
        return processes.stream().flatMap(process -> process.names().stream()).toList();
    }

    /** Returns the process of a name. */
    public Optional<Declaration> process(String name) {
        return processes.stream()
                .filter(process -> process.names().contains(name))
                .findFirst();
    }

    /** Returns words that complete "applies only to", for one of a setting's scopes. */
    public String describe(Setting<?> setting, Scope scope) {
        return switch (scope) {
            case FULL -> "the full model";
            case PAPER -> "the paper model";
            case DECLARED ->
                processes.stream()
                        .filter(process -> process.settings().contains(setting))
                        .map(Declaration::family)
                        .collect(Collectors.joining(", ", "", " processes"))
                        .replaceFirst(", ([^,]*)$", " and $1");
        };
    }
}
