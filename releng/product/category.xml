<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.sightline.core.feature"><category name="sightline"/></feature>
  <feature id="org.sightline.hardware.feature"><category name="sightline"/></feature>
  <feature id="org.sightline.workbench.feature"><category name="sightline"/></feature>
  <category-def name="sightline" label="Sightline"/>
</site>
