package org.sightline.app.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sightline.model.Document;
import org.sightline.ui.internal.editor.Edits;

/** Takes an edit through do, undo and redo. */
final class UndoHarness {
    private UndoHarness() {}

    /** The edit must change the document in one step, which undo takes back whole. It is left done. */
    static void check(Edits edits, Runnable edit) {
        Document document = edits.document();
        Document before = Robot.get(() -> EcoreUtil.copy(document));
        Robot.run(edit);
        Document after = Robot.get(() -> EcoreUtil.copy(document));
        assertFalse(EcoreUtil.equals(before, after), "The edit changed nothing");
        Robot.run(edits.stack()::undo);
        assertTrue(Robot.get(() -> EcoreUtil.equals(before, document)), "Undo did not restore the document");
        Robot.run(edits.stack()::redo);
        assertTrue(Robot.get(() -> EcoreUtil.equals(after, document)), "Redo did not repeat the edit");
    }
}
