package org.sightline.ui.internal.results;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sightline.core.result.Part;
import org.sightline.core.result.Proposal;
import org.sightline.core.result.Result;
import org.sightline.report.internal.picture.Picture;
import org.sightline.ui.internal.Ui;

/** A result's figures and warnings, above a tab for each of its parts. */
final class ResultPanel {
    private final Composite body;
    private final SummaryText summary;
    private final Button apply;
    private final CTabFolder tabs;
    private Result result = Result.builder().build();

    /** What is in front, for an export. */
    record Shown(Result result, Optional<Part> part, Optional<Picture> picture) {}

    ResultPanel(Composite parent, ResultActions actions) {
        body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(0, 0).applyTo(body);
        summary = new SummaryText(body);
        apply = button("apply", actions.apply());
        button("export", actions.export()).setText("Export");
        tabs = new CTabFolder(body, SWT.TOP | SWT.FLAT);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, true)
                .hint(200, 100)
                .applyTo(tabs);
        tabs.addListener(SWT.Selection, _ -> showFront());
    }

    Control control() {
        return body;
    }

    /** Tabs, and what they are zoomed to, stay where the new result has the same parts as the last. */
    void show(Result next) {
        if (!layout(next).equals(layout(result))) {
            for (CTabItem tab : tabs.getItems()) {
                if (tab.getData() instanceof PartPanel panel) {
                    panel.control().dispose();
                }
                tab.dispose();
            }
            next.parts().forEach(_ -> new CTabItem(tabs, SWT.NONE));
            tabs.setSelection(0);
        }
        result = next;
        for (int i = 0; i < tabs.getItemCount(); i++) {
            tabs.getItem(i).setText(Ui.literal(next.parts().get(i).title()));
        }
        apply.setText(Ui.literal(next.proposal().map(Proposal::label).orElse("")));
        apply.setVisible(next.proposal().isPresent());
        ((GridData) apply.getLayoutData()).exclude = next.proposal().isEmpty();
        ((GridData) summary.control().getLayoutData()).horizontalSpan =
                next.proposal().isEmpty() ? 2 : 1;
        summary.show(next);
        showFront();
    }

    Shown shown() {
        CTabItem tab = tabs.getSelection();
        return tab == null
                ? new Shown(result, Optional.empty(), Optional.empty())
                : new Shown(
                        result,
                        Optional.of(result.parts().get(tabs.getSelectionIndex())),
                        ((PartPanel) tab.getData()).picture(result.parts().get(tabs.getSelectionIndex())));
    }

    private static List<String> layout(Result of) {
        return of.parts().stream()
                .map(part -> part.getClass().getName() + part.name())
                .toList();
    }

    /** A tab is built and filled only when it is in front. */
    private void showFront() {
        CTabItem tab = tabs.getSelection();
        if (tab != null) {
            Part part = result.parts().get(tabs.getSelectionIndex());
            if (tab.getData() == null) {
                PartPanel panel = PartPanel.create(tabs, part);
                tab.setData(panel);
                tab.setControl(panel.control());
            }
            ((PartPanel) tab.getData()).show(part);
        }
    }

    private Button button(String icon, Runnable effect) {
        Button button = new Button(body, SWT.PUSH);
        button.setImage(Ui.image(body, icon));
        button.addListener(SWT.Selection, _ -> effect.run());
        GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).applyTo(button);
        return button;
    }
}
