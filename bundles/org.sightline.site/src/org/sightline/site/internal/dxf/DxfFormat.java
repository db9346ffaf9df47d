package org.sightline.site.internal.dxf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.format.FileHead;
import org.sightline.core.format.Format;
import org.sightline.model.Site;

/** Knows a DXF file by its first section. */
public final class DxfFormat implements Format {
    private static final Pattern START = Pattern.compile("(?m)^\\s*0\\s*\\R\\s*SECTION\\s*$");
    private static final String BINARY = "AutoCAD Binary DXF";

    @Override
    public String id() {
        return "dxf";
    }

    @Override
    public String name() {
        return "DXF floor plan, as text";
    }

    @Override
    public Set<Class<?>> holds() {
        return Set.of(Site.class);
    }

    @Override
    public boolean claims(FileHead head) {
        return head.text().startsWith(BINARY) || START.matcher(head.text()).find();
    }

    @Override
    public Object read(Path file, Monitor monitor) throws InputException, IOException {
        if (FileHead.of(file).text().startsWith(BINARY)) {
            throw new InputException(file, "", "binary DXF is not supported; save it as ASCII DXF");
        }
        return new DxfPlan(file, monitor).site();
    }
}
