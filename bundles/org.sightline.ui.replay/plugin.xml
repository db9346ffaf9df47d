<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.sightline.ui.replay" name="Replay" extensions="csv,tsv"
        icon="platform:/plugin/org.sightline.ui/icons/recording.svg"
        class="org.sightline.ui.replay.internal.ReplayEditor"/>
  </extension>
</plugin>
