package org.sightline.ui.internal.results;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sightline.core.result.Figure;
import org.sightline.core.result.Result;
import org.sightline.report.internal.Cells;

/** A result's figures as a line of text that wraps, with its warnings under it. */
public final class SummaryText {
    private static final int MAX_WARNINGS = 4;

    private final StyledText summary;

    public SummaryText(Composite parent) {
        summary = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP);
        summary.setMargins(8, 5, 8, 5);
        summary.setLineSpacing(2);
        summary.setCaret(null);
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(summary);
    }

    public Control control() {
        return summary;
    }

    public int lineHeight() {
        return summary.getLineHeight() + 4;
    }

    public void show(Result result) {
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
                .forEach(warning ->
                        text.append(text.isEmpty() ? "" : "\n").append("⚠ ").append(warning));
        if (result.warnings().size() > MAX_WARNINGS) {
            text.append("\n… and ")
                    .append(result.warnings().size() - MAX_WARNINGS)
                    .append(" more.");
        }
        summary.setText(text.toString());
        summary.setStyleRanges(values.toArray(StyleRange[]::new));
        if (((GridData) summary.getLayoutData()).heightHint == SWT.DEFAULT) {
            summary.getParent().layout(true);
        }
    }
}
