package org.sightline.ui.internal.results;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sightline.core.result.Result;

/** The whole of a result and, where it has frames, those too, each on a page. */
final class OutcomePanel {
    private final ResultPanel whole;
    private final Optional<FramesPanel> frames;
    private final Optional<CTabItem> wholeTab;

    /** For results that are like this one in having frames or not. */
    OutcomePanel(Composite parent, Result result, ResultActions actions) {
        if (result.frames().isEmpty()) {
            whole = new ResultPanel(parent, actions);
            frames = Optional.empty();
            wholeTab = Optional.empty();
            return;
        }
        CTabFolder folder = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
        whole = new ResultPanel(folder, actions);
        frames = Optional.of(new FramesPanel(folder, actions));
        String label = result.frames().get().label();
        page(folder, frames.get().control()).setText(label + " by " + label.toLowerCase(Locale.ROOT));
        wholeTab = Optional.of(page(folder, whole.control()));
        folder.setSelection(0);
    }

    boolean suits(Result result) {
        return frames.isPresent() == result.frames().isPresent();
    }

    void show(Result result) {
        whole.show(result);
        frames.ifPresent(panel -> panel.show(result.frames().orElseThrow()));
        wholeTab.ifPresent(tab -> tab.setText(result.warnings().isEmpty() ? "Whole run" : "Whole run, with warnings"));
    }

    ResultPanel.Shown shown() {
        return frames.filter(panel -> panel.control().getVisible())
                .map(FramesPanel::panel)
                .orElse(whole)
                .shown();
    }

    private static CTabItem page(CTabFolder folder, Control content) {
        CTabItem tab = new CTabItem(folder, SWT.NONE);
        tab.setControl(content);
        return tab;
    }
}
