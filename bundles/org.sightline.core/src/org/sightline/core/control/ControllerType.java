package org.sightline.core.control;

import java.util.List;
import org.sightline.core.InputException;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.analysis.Run;

/** A way to drive. Its form follows from its parameters, and its controllers run behind the safety gate. */
public interface ControllerType {
    /** In lower case with hyphens. */
    String id();

    /** A few words for menus. */
    String name();

    /** A sentence or two on how it drives. */
    String description();

    List<Parameter<?>> parameters();

    /**
     * A controller for one drive. The run's content is the {@link org.sightline.model.Vehicle}.
     *
     * @throws InputException to say why it cannot drive it
     */
    Controller create(Run run) throws InputException;
}
