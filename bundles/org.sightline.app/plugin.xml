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
      <property name="aboutText" value="Sightline 0.1.0&#10;&#10;A workbench for the sensors, LED flashes and beacons of mobile robots.&#10;&#10;It is built on Eclipse and other open-source libraries: see Help &gt; Third-Party Notices."/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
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
    <key sequence="F1" commandId="org.sightline.app.help" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F9" commandId="org.sightline.ui.live.simulate" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.sightline.app.welcome" name="Welcome" icon="platform:/plugin/org.sightline.ui/icons/sightline.svg"
        class="org.sightline.app.internal.help.WelcomePage"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.sightline.app.help" name="Help" icon="platform:/plugin/org.sightline.ui/icons/help.svg"
        category="org.sightline.ui" class="org.sightline.app.internal.help.HelpView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <view id="org.sightline.app.help" relative="org.eclipse.ui.editorss" relationship="right" ratio="0.62" visible="false"/>
      <viewShortcut id="org.sightline.app.help"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.sightline.app.welcome" name="Welcome" categoryId="org.sightline.ui"
        defaultHandler="org.sightline.app.internal.help.WelcomePage$Show"/>
    <command id="org.sightline.app.help" name="Help on This" categoryId="org.sightline.ui"
        defaultHandler="org.sightline.app.internal.help.HelpView$Show">
      <commandParameter id="place" name="Page" optional="true"/>
    </command>
    <command id="org.sightline.app.plugins" name="Plug-ins…" categoryId="org.sightline.ui"
        defaultHandler="org.sightline.app.internal.PluginsDialog$Show"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.sightline.help?after=start">
      <command commandId="org.sightline.app.welcome" icon="platform:/plugin/org.sightline.ui/icons/sightline.svg"/>
      <command commandId="org.sightline.app.help" icon="platform:/plugin/org.sightline.ui/icons/help.svg"/>
      <command commandId="org.sightline.app.help" label="Manual"><parameter name="place" value="README#manual"/></command>
      <command commandId="org.sightline.app.help" label="Keys"><parameter name="place" value="workbench#keys"/></command>
      <separator name="product" visible="true"/>
      <command commandId="org.sightline.app.plugins" icon="platform:/plugin/org.sightline.ui/icons/plugin.svg"/>
      <command commandId="org.sightline.app.help" label="Third-Party Notices"><parameter name="place" value="notices"/></command>
    </menuContribution>
  </extension>

  <!-- What the IDE's plug-ins contribute that has no use here. Nothing enables this activity. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.sightline.app.ide" name="IDE"/>
    <activityPatternBinding activityId="org.sightline.app.ide"
        pattern="org\.eclipse\.(team|compare|ltk)\..*/.*"/>
    <activityPatternBinding activityId="org.sightline.app.ide"
        pattern="org\.eclipse\.compare/.*"/>
    <activityPatternBinding activityId="org.sightline.app.ide"
        pattern="org\.eclipse\.ui\.(editors|workbench\.texteditor)/.*([pP]reference|UntitledText|actionSet).*"/>
    <activityPatternBinding activityId="org.sightline.app.ide"
        pattern="org\.eclipse\.ui\.ide/(?!.*Pages\.(Workbench|Views|Keys|ColorsAndFonts)$).*([pP]reference|(Reference|Natures|Linked|resource.filters)|Bookmark|TaskList|AllMarkers|actionSet|[sS]martImport|e4\.).*"/>
    <activityPatternBinding activityId="org.sightline.app.ide"
        pattern="org\.eclipse\.ui/.*(Minimap|ContentTypes|Globalization|Perspectives|FileEditors|Startup|introview).*"/>
  </extension>
</plugin>
