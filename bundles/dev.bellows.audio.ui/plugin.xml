<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="dev.bellows.audio.ui.graph" name="Audio Graph" base-type="dev.bellows.ui.resource"
        file-extensions="acp,sig,afm"/>
    <content-type id="dev.bellows.audio.ui.sample" name="Sound File" file-extensions="wav,snd"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="dev.bellows.audio.ui.editor" name="Audio Editor" icon="icons/graph.svg" default="true"
        class="dev.bellows.audio.ui.editor.AudioEditor"
        contributorClass="dev.bellows.diagram.ui.editor.DiagramContributor">
      <contentTypeBinding contentTypeId="dev.bellows.audio.ui.graph"/>
    </editor>
    <editor id="dev.bellows.audio.ui.sample" name="Sound File Viewer" icon="icons/sample.svg" default="true"
        class="dev.bellows.audio.ui.sample.SampleViewer">
      <contentTypeBinding contentTypeId="dev.bellows.audio.ui.sample"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="dev.bellows.audio.ui.views" name="Audio"/>
    <view id="dev.bellows.audio.ui.preview" name="Sound Preview" icon="icons/device.svg"
        category="dev.bellows.audio.ui.views" class="dev.bellows.audio.ui.preview.PreviewView"/>
  </extension>
  <extension point="org.eclipse.ui.propertiesView">
    <excludeSources id="dev.bellows.audio.ui.preview"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="dev.bellows.audio.ui.wizards" name="Audio"/>
    <wizard id="dev.bellows.audio.ui.newProject" name="Audio Project" icon="icons/graph.svg"
        category="dev.bellows.audio.ui.wizards" class="dev.bellows.audio.ui.editor.NewGraphWizard:PROJECT"/>
    <wizard id="dev.bellows.audio.ui.newSignal" name="Signal Graph" icon="icons/graph.svg"
        category="dev.bellows.audio.ui.wizards" class="dev.bellows.audio.ui.editor.NewGraphWizard:SIGNAL"/>
    <wizard id="dev.bellows.audio.ui.newMixer" name="Mixer" icon="icons/graph.svg"
        category="dev.bellows.audio.ui.wizards" class="dev.bellows.audio.ui.editor.NewGraphWizard:MIXER"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="dev.bellows.ui.perspective">
      <view id="dev.bellows.audio.ui.preview" relative="org.eclipse.ui.views.ProblemView" relationship="stack"
          visible="false"/>
      <viewShortcut id="dev.bellows.audio.ui.preview"/>
      <newWizardShortcut id="dev.bellows.audio.ui.newProject"/>
      <newWizardShortcut id="dev.bellows.audio.ui.newSignal"/>
      <newWizardShortcut id="dev.bellows.audio.ui.newMixer"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="dev.bellows.audio.ui.stop" name="Stop All" categoryId="dev.bellows.diagram.ui.category"
        description="Stops every sound of this file at once"/>
    <command id="dev.bellows.audio.ui.export" name="Export to WAV" categoryId="dev.bellows.diagram.ui.category"
        description="Renders the selected sound to a file"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="dev.bellows.diagram.ui.play" icon="icons/play.svg"/>
    <image commandId="dev.bellows.audio.ui.stop" icon="icons/stop.svg"/>
    <image commandId="dev.bellows.audio.ui.export" icon="icons/export.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="dev.bellows.audio.ui.stop" sequence="S" contextId="dev.bellows.diagram.ui.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.bellows.audio.ui.export" sequence="E" contextId="dev.bellows.diagram.ui.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
</plugin>
