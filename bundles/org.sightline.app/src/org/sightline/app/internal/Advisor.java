package org.sightline.app.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PerspectiveAdapter;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.sightline.app.internal.help.WelcomePage;
import org.sightline.runner.internal.plugins.Extensions;
import org.sightline.ui.internal.Perspective;
import org.sightline.ui.internal.Ui;
import org.sightline.ui.internal.files.WorkspaceFiles;

/** The life of the workbench, from its first window to the saving of its workspace. */
final class Advisor extends WorkbenchAdvisor {
    /** The IDE's own application declares these, and its views and dialogs count on that. */
    private static final Map<String, String> IDE_ICONS = Map.ofEntries(
            Map.entry(IDE.SharedImages.IMG_OBJ_PROJECT, "obj16/prj_obj"),
            Map.entry(IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED, "obj16/cprj_obj"),
            Map.entry("IMG_OBJS_ERROR_PATH", "obj16/error_tsk"),
            Map.entry("IMG_OBJS_WARNING_PATH", "obj16/warn_tsk"),
            Map.entry("IMG_OBJS_INFO_PATH", "obj16/info_tsk"),
            Map.entry("IMG_ETOOL_PROBLEM_CATEGORY", "etool16/problem_category"),
            Map.entry("IMG_ETOOL_PROBLEMS_VIEW", "eview16/problems_view"),
            Map.entry("IMG_ETOOL_PROBLEMS_VIEW_ERROR", "eview16/problems_view_error"),
            Map.entry("IMG_ETOOL_PROBLEMS_VIEW_WARNING", "eview16/problems_view_warning"),
            Map.entry("IMG_ETOOL_PROBLEMS_VIEW_INFO", "eview16/problems_view_info"),
            Map.entry("IMG_DLGBAN_SAVEAS_DLG", "wizban/saveas_wiz"));

    private final List<Path> files;

    Advisor(List<Path> files) {
        this.files = files;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        IDE.registerAdapters();
        IDE_ICONS.forEach((id, name) -> ResourceLocator.imageDescriptorFromBundle(
                        "org.eclipse.ui.ide", "icons/full/" + name + ".svg")
                .ifPresent(icon -> configurer.declareImage(id, icon, true)));
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }

    @Override
    public IAdaptable getDefaultPageInput() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WorkbenchWindowAdvisor(configurer) {
            @Override
            public void preWindowOpen() {
                Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
                configurer.setInitialSize(new org.eclipse.swt.graphics.Point(
                        Math.min(screen.width, 1600), Math.min(screen.height, 1000)));
                configurer.setShowProgressIndicator(true);
                configurer.setTitle("Sightline");
                FileDrop.install(configurer);
            }

            @Override
            public void postWindowCreate() {
                hideTextNavigation(configurer.getWindow().getActivePage());
                configurer.getWindow().addPerspectiveListener(new PerspectiveAdapter() {
                    @Override
                    public void perspectiveActivated(IWorkbenchPage page, IPerspectiveDescriptor perspective) {
                        hideTextNavigation(page);
                    }
                });
            }

            @Override
            public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
                return new Menus(bars);
            }
        };
    }

    /** The text editor's plug-in puts these on every tool bar. */
    private static void hideTextNavigation(IWorkbenchPage page) {
        page.hideActionSet("org.eclipse.ui.edit.text.actionSet.annotationNavigation");
        page.hideActionSet("org.eclipse.ui.edit.text.actionSet.navigation");
    }

    @Override
    public void postStartup() {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
        IWorkbenchPage page = window.getActivePage();
        ExampleProject.prepare();
        files.forEach(file -> WorkspaceFiles.open(page, file));
        if (files.isEmpty() && page.getEditorReferences().length == 0) {
            WelcomePage.open(page);
        }
        Consumer<String> teller = fault -> Ui.later(
                window.getShell(),
                () -> Ui.tell(
                        window.getShell(),
                        "A Plug-in Failed",
                        fault + "\n\nRemove or update it under Help > Plug-ins."));
        Optional.of(String.join("\n", Extensions.current().allFaults()))
                .filter(faults -> !faults.isEmpty())
                .ifPresent(teller);
        Extensions.onFault(teller);
    }

    @Override
    public void postShutdown() {
        try {
            ResourcesPlugin.getWorkspace().save(true, null);
        } catch (CoreException e) {
            Ui.log("The workspace was not saved", e);
        }
    }
}
