package org.sightline.model.document;

import org.eclipse.emf.ecore.EObject;

/**
 * Something wrong in a document that loads.
 *
 * @param isError whether it keeps analyses from using the document; otherwise it is a warning
 * @param message which starts by naming the subject
 */
public record Problem(boolean isError, EObject subject, String message) {}
