<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.sightline.app.internal.WorkbenchApplication"/>
    </application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.sightline.app.workbench" name="Sightline">
      <property name="appName" value="Sightline"/>
      <property name="windowImages" value="icons/sightline.svg"/>
      <property name="aboutImage" value="icons/sightline.svg"/>
      <property name="aboutText" value="Sightline&#10;&#10;A workbench for the sensors, LED flashes and beacons of mobile robots."/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
    </product>
  </extension>

  <!-- The Properties view stays with the document while these views are used. -->
  <extension point="org.eclipse.ui.propertiesView">
    <excludeSources id="org.eclipse.ui.navigator.ProjectExplorer"/>
    <excludeSources id="org.eclipse.ui.views.ProblemView"/>
    <excludeSources id="org.sightline.ui.analysis"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+O" commandId="org.sightline.ui.openFile" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+R" commandId="org.sightline.ui.run" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
</plugin>
