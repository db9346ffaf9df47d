package org.sightline.app.tests;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.sightline.model.Site;
import org.sightline.ui.design.internal.site.SiteEditor;

/** This bundle's plugin.xml adds to the context menus as a plug-in does. */
class MenusTest extends Journey {
    private static List<String> items(Menu menu) {
        menu.notifyListeners(SWT.Show, new Event());
        List<String> items = Stream.of(menu.getItems()).map(MenuItem::getText).toList();
        menu.notifyListeners(SWT.Hide, new Event());
        return items;
    }

    @Test
    void aPlugInAddsToAnEditorsMenuForWhatIsSelected() {
        Robot.open(example("basement.site"));
        SiteEditor editor = editor(SiteEditor.class);
        Site site = (Site) Robot.await("the site", editor::edits).document();
        Menu menu =
                Robot.get(() -> editor.contextMenu(editor.canvases().getFirst().control(), _ -> {}));
        Robot.run(() -> editor.reveal(site.getBeacons().getFirst()));
        Robot.until("the item for a beacon", () -> Robot.get(() -> items(menu)).contains("For a Beacon"));
        Robot.run(() -> editor.reveal(site.getWalls().getFirst()));
        Robot.until("the item to go", () -> !Robot.get(() -> items(menu)).contains("For a Beacon"));
    }

    @Test
    void aPlugInAddsToTheExplorersMenu() {
        Robot.get(() -> Robot.page().showView("org.eclipse.ui.navigator.ProjectExplorer"));
        Tree explorer = Robot.find(
                Tree.class,
                tree -> Stream.of(tree.getItems())
                        .anyMatch(item -> item.getText().equals("Examples")));
        Robot.until("the item", () -> Robot.get(() -> items(explorer.getMenu())).contains("For a File"));
    }
}
