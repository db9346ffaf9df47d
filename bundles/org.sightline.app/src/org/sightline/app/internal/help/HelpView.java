package org.sightline.app.internal.help;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.part.ViewPart;
import org.sightline.ui.internal.Ui;

/** Shows the manual. */
public final class HelpView extends ViewPart {
    private static final String ID = "org.sightline.app.help";

    private final Deque<String> visited = new ArrayDeque<>();
    private Optional<StyledText> view = Optional.empty();

    /** The Help command. It opens the place that its parameter names, or else the page on the active part. */
    public static final class Show extends AbstractHandler {
        @Override
        public @Nullable Object execute(ExecutionEvent event) {
            String place = event.getParameter("place");
            open(
                    HandlerUtil.getActiveWorkbenchWindow(event).getActivePage(),
                    place != null ? place : Manual.pageFor(HandlerUtil.getActivePart(event)));
            return null;
        }
    }

    /** A place is a page, perhaps with {@code #} and a heading. */
    static void open(IWorkbenchPage page, String place) {
        Ui.view(page, ID, HelpView.class).show(place);
    }

    @Override
    public void createPartControl(Composite parent) {
        StyledText text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setMargins(10, 8, 10, 8);
        text.setCaret(null);
        text.addListener(
                SWT.MouseMove,
                event -> text.setCursor(
                        linkAt(text, event).isPresent() ? text.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null));
        text.addListener(SWT.MouseUp, event -> linkAt(text, event).ifPresent(this::follow));
        view = Optional.of(text);
        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        tools.add(Ui.action("Back", Ui.icon("step-back"), () -> {
            if (visited.size() > 1) {
                visited.pop();
                show(visited.pop());
            }
        }));
        tools.add(Ui.action("Contents", Ui.icon("table"), () -> show(Manual.CONTENTS + "#manual")));
        show(Manual.CONTENTS + "#manual");
    }

    @Override
    public void setFocus() {
        view.ifPresent(StyledText::setFocus);
    }

    private void follow(String link) {
        show(link.startsWith("#") ? visited.getFirst().split("#")[0] + link : link.replaceAll("^.*/|\\.md", ""));
    }

    private void show(String place) {
        String[] parts = place.split("#", 2);
        Manual.text(parts[0]).ifPresent(markdown -> {
            new PageText(markdown).showIn(view.orElseThrow(), parts[parts.length - 1]);
            visited.push(place);
        });
    }

    private static Optional<String> linkAt(StyledText text, Event event) {
        int offset = text.getOffsetAtPoint(new org.eclipse.swt.graphics.Point(event.x, event.y));
        return offset < 0 || offset >= text.getCharCount()
                ? Optional.empty()
                : Optional.ofNullable(text.getStyleRangeAtOffset(offset)).map(style -> (String) style.data);
    }
}
