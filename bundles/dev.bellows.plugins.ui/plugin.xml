<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.startup">
    <startup class="dev.bellows.plugins.ui.FaultReport"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="dev.bellows.diagram" name="Diagram" icon="icons/diagram.svg" category="org.eclipse.ui"
        class="dev.bellows.plugins.ui.DiagramView"/>
  </extension>
  <extension point="org.eclipse.ui.propertiesView">
    <excludeSources id="dev.bellows.diagram"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="dev.bellows.ui.perspective">
      <view id="dev.bellows.diagram" relative="org.eclipse.ui.views.ProblemView" relationship="stack" visible="false"/>
      <viewShortcut id="dev.bellows.diagram"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="dev.bellows.plugins.ui.runCommand" name="Run Plug-in Command" categoryId="dev.bellows.ui.category"
        description="Runs a command that a plug-in adds to the command line"
        defaultHandler="dev.bellows.plugins.ui.RunCommandHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:project?after=additions">
      <command commandId="dev.bellows.plugins.ui.runCommand" label="Run Plug-in Command..."/>
    </menuContribution>
  </extension>
</plugin>
