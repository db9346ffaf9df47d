package org.sightline.core.result;

import java.util.function.Consumer;
import org.sightline.model.Document;

/**
 * A change that an analysis suggests for the document that it ran on. The workbench makes it as one step of undo,
 * and the command line writes the changed document beside the report.
 *
 * @param label a few words for the button and for Undo, such as {@code Apply Layout}
 * @param change is given a document of the input's kind, which may have been edited since, and may be called again
 */
public record Proposal(String label, Consumer<Document> change) {}
