package org.sightline.runner.internal.plugins;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sightline.core.analysis.Parameter;

/** What a contribution says of itself. It is asked once, so that forms and menus never call into a plug-in. */
abstract class Declared {
    private final String id;
    private final String name;
    private final String description;
    private final List<Parameter<?>> parameters;

    Declared(String id, String name, String description, List<Parameter<?>> parameters) {
        if (id.isBlank()) {
            throw new IllegalArgumentException("its id is empty");
        }
        Set<String> taken = new HashSet<>();
        for (Parameter<?> parameter : parameters) {
            if (!taken.add(parameter.name())) {
                throw new IllegalArgumentException("it has two parameters named " + parameter.name());
            }
        }
        this.id = id;
        this.name = name.strip();
        this.description = description.strip();
        this.parameters = List.copyOf(parameters);
    }

    public final String id() {
        return id;
    }

    public final String name() {
        return name;
    }

    public final String description() {
        return description;
    }

    public final List<Parameter<?>> parameters() {
        return parameters;
    }
}
