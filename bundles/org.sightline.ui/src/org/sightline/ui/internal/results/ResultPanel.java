package org.sightline.ui.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sightline.core.result.Figure;
import org.sightline.core.result.Part;
import org.sightline.core.result.Result;
import org.sightline.geometry.internal.Box;
import org.sightline.report.internal.Cells;
import org.sightline.ui.internal.Ui;

/** A result's figures and warnings, above a tab for each of its parts. */
final class ResultPanel {
    private static final int MAX_WARNINGS = 4;

    private final Composite body;
    private final StyledText summary;
    private final CTabFolder tabs;
    private Result result = Result.builder().build();

    /** What is in front, for an export. */
    record Shown(Result result, Optional<Part> part, Optional<Box> view) {}

    ResultPanel(Composite parent, Runnable export) {
        body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(body);
        summary = new StyledText(body, SWT.READ_ONLY | SWT.WRAP);
        summary.setMargins(8, 5, 8, 5);
        summary.setLineSpacing(2);
        summary.setCaret(null);
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(summary);
        Button button = new Button(body, SWT.PUSH);
        button.setText("Export");
        button.setImage(Ui.image(body, "export"));
        button.addListener(SWT.Selection, _ -> export.run());
        GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).applyTo(button);
        tabs = new CTabFolder(body, SWT.TOP | SWT.FLAT);
        GridDataFactory.fillDefaults()
                .span(2, 1)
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
        showSummary();
        showFront();
    }

    Shown shown() {
        CTabItem tab = tabs.getSelection();
        return tab == null
                ? new Shown(result, Optional.empty(), Optional.empty())
                : new Shown(
                        result,
                        Optional.of(result.parts().get(tabs.getSelectionIndex())),
                        ((PartPanel) tab.getData()).view());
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

    private void showSummary() {
        StringBuilder text = new StringBuilder();
        List<StyleRange> values = new ArrayList<>();
        for (Figure figure : result.summary()) {
            String value = Cells.brief(figure).replace(' ', '\u00a0');
            text.append(figure.quantity().label().replace(' ', '\u00a0')).append('\u00a0');
            values.add(new StyleRange(text.length(), value.length(), null, null, SWT.BOLD));
            text.append(value).append("     ");
        }
        result.warnings().stream()
                .limit(MAX_WARNINGS)
                .forEach(warning -> text.append("\n⚠ ").append(warning));
        if (result.warnings().size() > MAX_WARNINGS) {
            text.append("\n… and ")
                    .append(result.warnings().size() - MAX_WARNINGS)
                    .append(" more, which the report lists.");
        }
        summary.setText(text.toString());
        summary.setStyleRanges(values.toArray(StyleRange[]::new));
        body.layout(true);
    }
}
