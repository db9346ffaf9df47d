package org.sightline.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.model.Document;
import org.sightline.model.Site;
import org.sightline.model.document.Problem;
import org.sightline.model.document.Validation;

/** Keeps documents with errors away from analyses. */
public final class ValidDocuments {
    private ValidDocuments() {}

    /** What the model finds, and then some further problems. */
    public static List<Problem> problems(Document document, List<Problem> advice) {
        return Stream.concat(Validation.problems(document).stream(), advice.stream())
                .toList();
    }

    /** Refuses a document that has errors, and passes its warnings on. */
    public static void require(Document document, List<Problem> advice, Monitor monitor) throws InputException {
        List<String> errors = new ArrayList<>();
        for (Problem problem : problems(document, advice)) {
            if (problem.isError()) {
                errors.add(problem.message());
            } else {
                monitor.warn(problem.message() + ".");
            }
        }

        if (document instanceof Site site
                && site.getUnderlay() != null
                && site.getWalls().isEmpty()) {
            monitor.warn("The underlay is only a picture to the analyses. Trace it to walls.");
        }
        if (!errors.isEmpty()) {
            throw new InputException(
                    errors.getFirst() + (errors.size() > 1 ? " (and " + (errors.size() - 1) + " more)" : ""));
        }
    }
}
