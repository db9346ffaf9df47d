<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.sightline.ui.vehicle" name="Vehicle Editor" extensions="vehicle" default="true"
        icon="platform:/plugin/org.sightline.ui/icons/vehicle.svg"
        contributorClass="org.sightline.ui.internal.editor.EditorActions"
        class="org.sightline.ui.vehicle.internal.VehicleEditor"/>
  </extension>
</plugin>
