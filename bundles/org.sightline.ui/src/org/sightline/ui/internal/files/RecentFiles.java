package org.sightline.ui.internal.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.sightline.ui.internal.Remembered;
import org.sightline.ui.internal.Ui;

/** The files that were last opened, newest first, and their menu. */
public final class RecentFiles extends CompoundContributionItem {
    private static final String NODE = "recent";
    private static final int KEPT = 10;

    private final IWorkbenchWindow window;

    public RecentFiles(IWorkbenchWindow window) {
        this.window = window;
    }

    public static void note(Path file) {
        List<String> files = Stream.concat(Stream.of(file.toString()), all().stream())
                .distinct()
                .limit(KEPT)
                .toList();
        IntStream.range(0, files.size()).forEach(i -> Remembered.node(NODE).put(String.valueOf(i), files.get(i)));
        Remembered.save();
    }

    @Override
    protected IContributionItem[] getContributionItems() {
        List<IAction> actions = new ArrayList<>();
        for (String name : all()) {
            Path file = Path.of(name);

            IAction open = Ui.action(
                    Ui.literal(file.getFileName() + "  –  " + file.getParent()),
                    null,
                    () -> WorkspaceFiles.open(window.getActivePage(), file));
            actions.add(open);
        }
        if (actions.isEmpty()) {
            actions.add(Ui.action("None yet", null, () -> {}));
            actions.getFirst().setEnabled(false);
        }
        return actions.stream().map(ActionContributionItem::new).toArray(IContributionItem[]::new);
    }

    private static List<String> all() {
        return IntStream.range(0, KEPT)
                .mapToObj(i -> Remembered.node(NODE).get(String.valueOf(i), ""))
                .filter(name -> !name.isEmpty())
                .toList();
    }
}
