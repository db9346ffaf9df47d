package org.sightline.core.analysis;

import java.util.List;
import java.util.Set;

/** An analysis of one kind of input, declared in its constructor. Only {@link #run} is left to write. */
public abstract class BasicAnalysis implements Analysis {
    private final String id;
    private final String name;
    private final String description;
    private final Class<?> input;
    private final List<Parameter<?>> parameters;

    /** Each argument is what the method of that name in {@link Analysis} gives. */
    protected BasicAnalysis(String id, String name, String description, Class<?> input, Parameter<?>... parameters) {
        this.id = id;
        this.name = name;
        this.description = description;
        this.input = input;
        this.parameters = List.of(parameters);
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final Set<Class<?>> inputs() {
        return Set.of(input);
    }

    @Override
    public final List<Parameter<?>> parameters() {
        return parameters;
    }
}
