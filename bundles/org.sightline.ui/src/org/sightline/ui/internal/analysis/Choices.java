package org.sightline.ui.internal.analysis;

import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.Preferences;
import org.sightline.core.analysis.Analysis;
import org.sightline.core.analysis.Parameter;

/** Remembers, in the workspace, the analysis and the arguments that each file was last run with. */
public final class Choices {
    private Choices() {}

    public static void remember(IFile file, String analysis, Map<String, String> arguments) {
        Preferences node = node(file);
        node.put("analysis", analysis);
        arguments.forEach(node.node(analysis)::put);
    }

    /** Empty where there has been none. */
    static String analysis(IFile file) {
        return node(file).get("analysis", "");
    }

    static String argument(IFile file, Analysis analysis, Parameter<?> parameter) {
        return node(file).node(analysis.id()).get(parameter.name(), parameter.defaultText());
    }

    private static Preferences node(IFile file) {
        return InstanceScope.INSTANCE.getNode("org.sightline.ui").node("choices" + file.getFullPath());
    }
}
