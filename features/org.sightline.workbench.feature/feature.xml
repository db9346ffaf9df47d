<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.sightline.workbench.feature" label="Sightline Workbench" version="0.1.0.qualifier" provider-name="Sightline">
  <description>The perspective, views, editors and wizards.</description>
  <includes id="org.sightline.hardware.feature" version="0.0.0"/>
  <plugin id="org.sightline.ui" version="0.0.0"/>
  <plugin id="org.sightline.ui.design" version="0.0.0"/>
  <plugin id="org.sightline.ui.replay" version="0.0.0"/>
  <plugin id="org.sightline.ui.live" version="0.0.0"/>
  <plugin id="org.sightline.gef.compat" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.security.ui" version="0.0.0"/>
</feature>
