package org.sightline.core.result;

/** Something in a result that has its own tab, section and file. Releases add kinds, so give a switch a default. */
public sealed interface Part permits Table, Chart, HeatMap, Plan, Attachment, Cloud, FileSet {
    /** Its JSON key and file name, in lower case with underscores. */
    String name();

    String title();
}
