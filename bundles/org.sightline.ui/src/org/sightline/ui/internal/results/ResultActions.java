package org.sightline.ui.internal.results;

/** What the buttons beside a result's figures do. */
record ResultActions(Runnable export, Runnable apply) {}
