package org.sightline.ui.internal.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.ui.IStartup;
import org.sightline.model.document.DocumentException;
import org.sightline.model.document.Documents;
import org.sightline.model.document.Features;
import org.sightline.model.document.Problem;
import org.sightline.runner.internal.plugins.PluginSensors;

/** Keeps a marker on each problem of each document in the workspace. It needs no builder, so any project will do. */
public final class ProblemMarkers implements IStartup {
    public static final String TYPE = "org.sightline.ui.problem";

    /** The attribute that holds the URI fragment of the object with the problem. */
    public static final String SUBJECT = "subject";

    private static final int MAX_MARKERS = 200;

    private final Job job = Job.createSystem("Validating documents", (ICoreRunnable) ProblemMarkers::validateAll);

    @Override
    public void earlyStartup() {
        ResourcesPlugin.getWorkspace()
                .addResourceChangeListener(
                        event -> {
                            if (WorkspaceFiles.touchesDocument(event.getDelta())) {
                                job.schedule(100);
                            }
                        },
                        IResourceChangeEvent.POST_CHANGE);
        job.schedule();
    }

    /** All of them, since one document's problem may be the loss of another. */
    private static void validateAll(IProgressMonitor monitor) throws CoreException {
        for (IFile file : WorkspaceFiles.documents()) {
            List<Map<String, Object>> markers = markers(file);
            ResourcesPlugin.getWorkspace()
                    .run(
                            _ -> {
                                if (file.exists()) {
                                    file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
                                    for (Map<String, Object> attributes : markers) {
                                        file.createMarker(TYPE, attributes);
                                    }
                                }
                            },
                            file,
                            IWorkspace.AVOID_UPDATE,
                            monitor);
        }
    }

    private static List<Map<String, Object>> markers(IFile file) {
        List<Map<String, Object>> markers = new ArrayList<>();
        try {
            for (Problem problem : PluginSensors.allProblems(Documents.load(WorkspaceFiles.path(file)))) {
                markers.add(Map.of(
                        IMarker.SEVERITY,
                        problem.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                        IMarker.MESSAGE,
                        problem.message(),
                        IMarker.LOCATION,
                        Features.describe(problem.subject()),
                        SUBJECT,
                        EcoreUtil.getURI(problem.subject()).fragment()));
            }
        } catch (DocumentException e) {
            markers.add(Map.of(
                    IMarker.SEVERITY,
                    IMarker.SEVERITY_ERROR,
                    IMarker.MESSAGE,
                    "Refused: " + e.reason(),
                    IMarker.LINE_NUMBER,
                    Math.max(e.line(), 1)));
        }
        markers.sort(
                Comparator.comparing(marker -> !Objects.equals(marker.get(IMarker.SEVERITY), IMarker.SEVERITY_ERROR)));
        return markers.subList(0, Math.min(markers.size(), MAX_MARKERS));
    }
}
