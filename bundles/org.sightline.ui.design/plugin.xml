<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.sightline.ui.flash" name="Flash Editor" extensions="flash" default="true"
        icon="platform:/plugin/org.sightline.ui/icons/flash.svg"
        contributorClass="org.sightline.ui.internal.editor.EditorActions"
        class="org.sightline.ui.design.internal.flash.FlashEditor"/>
    <editor id="org.sightline.ui.site" name="Site Editor" extensions="site" default="true"
        icon="platform:/plugin/org.sightline.ui/icons/site.svg"
        contributorClass="org.sightline.ui.internal.editor.EditorActions"
        class="org.sightline.ui.design.internal.site.SiteEditor"/>
    <editor id="org.sightline.ui.vehicle" name="Vehicle Editor" extensions="vehicle" default="true"
        icon="platform:/plugin/org.sightline.ui/icons/vehicle.svg"
        contributorClass="org.sightline.ui.internal.editor.EditorActions"
        class="org.sightline.ui.design.internal.vehicle.VehicleEditor"/>
  </extension>
</plugin>
