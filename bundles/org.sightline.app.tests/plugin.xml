<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- What MenusTest expects, declared as a third party would. -->
<plugin>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.sightline.ui.documents.popup?after=additions">
      <command commandId="org.eclipse.ui.help.aboutAction" label="For a Beacon">
        <visibleWhen checkEnabled="false">
          <iterate ifEmpty="false"><instanceof value="org.sightline.model.Beacon"/></iterate>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=additions">
      <command commandId="org.eclipse.ui.help.aboutAction" label="For a File"/>
    </menuContribution>
  </extension>
</plugin>
