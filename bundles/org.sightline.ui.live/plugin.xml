<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.sightline.ui.live.perspective" name="Live" icon="platform:/plugin/org.sightline.ui/icons/connect.svg"
        class="org.sightline.ui.live.internal.LivePerspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.sightline.ui.live.vehicles" name="Vehicles" icon="platform:/plugin/org.sightline.ui/icons/vehicle.svg"
        category="org.sightline.ui" class="org.sightline.ui.live.internal.VehiclesView"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.sightline.ui.live" name="Live Vehicle" icon="platform:/plugin/org.sightline.ui/icons/connect.svg"
        class="org.sightline.ui.live.internal.LiveEditor"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.sightline.ui.live.simulate" name="Simulate" categoryId="org.sightline.ui"
        description="Run the vehicle of the selected site, or of the example basement, and connect to it"
        defaultHandler="org.sightline.ui.live.internal.LiveHandlers$Simulate"/>
    <command id="org.sightline.ui.live.stop" name="Stop" categoryId="org.sightline.ui"
        description="Stop and disarm every vehicle (Esc)"
        defaultHandler="org.sightline.ui.live.internal.LiveHandlers$Stop"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.sightline.ui.live.simulate" icon="platform:/plugin/org.sightline.ui/icons/simulate.svg"/>
    <image commandId="org.sightline.ui.live.stop" icon="platform:/plugin/org.sightline.ui/icons/stop.svg"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.sightline.ui.live.toolbar">
        <command commandId="org.sightline.ui.live.simulate" mode="FORCE_TEXT"
            tooltip="Run the vehicle of the selected site, or of the example basement, and connect to it"/>
        <command commandId="org.sightline.ui.live.stop" mode="FORCE_TEXT" tooltip="Stop and disarm every vehicle (Esc)"/>
      </toolbar>
      <toolbar id="org.sightline.ui.live.armed">
        <control id="org.sightline.ui.live.banner" class="org.sightline.ui.live.internal.ArmedBanner"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=org.sightline.analysis">
      <menu id="org.sightline.live" label="Live" mnemonic="L"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.sightline.live">
      <command commandId="org.sightline.ui.live.simulate"/>
      <command commandId="org.sightline.ui.live.stop" label="Stop (Esc)"/>
      <separator name="perspectives" visible="true"/>
      <command commandId="org.eclipse.ui.perspectives.showPerspective" label="Vehicles and Connections"
          icon="platform:/plugin/org.sightline.ui/icons/connect.svg">
        <parameter name="org.eclipse.ui.perspectives.showPerspective.perspectiveId" value="org.sightline.ui.live.perspective"/>
      </command>
      <command commandId="org.eclipse.ui.perspectives.showPerspective" label="Back to Design and Analysis"
          icon="platform:/plugin/org.sightline.ui/icons/sightline.svg">
        <parameter name="org.eclipse.ui.perspectives.showPerspective.perspectiveId" value="org.sightline.ui.perspective"/>
      </command>
    </menuContribution>
  </extension>
</plugin>
