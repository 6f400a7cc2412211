<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="dev.bellows.tasks.ui.plan" name="Task Plan" base-type="dev.bellows.ui.text"
        file-extensions="tasks"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <!-- Prefabs and layers open as text; this editor is under Open With. -->
    <editor id="dev.bellows.tasks.ui.editor" name="Task Editor" icon="icons/task.svg" extensions="et,layer"
        class="dev.bellows.tasks.ui.editor.TaskEditor"
        contributorClass="dev.bellows.diagram.ui.editor.DiagramContributor">
      <contentTypeBinding contentTypeId="dev.bellows.tasks.ui.plan"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="dev.bellows.tasks.ui.plan" class="dev.bellows.tasks.ui.editor.PlanColouring"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="dev.bellows.tasks.ui.views" name="Mission"/>
    <view id="dev.bellows.tasks.ui.simulator" name="Task Simulator" icon="icons/simulate.svg"
        category="dev.bellows.tasks.ui.views" class="dev.bellows.tasks.ui.simulator.SimulatorView"/>
    <view id="dev.bellows.tasks.ui.access" name="Task Access" icon="icons/access.svg"
        category="dev.bellows.tasks.ui.views" class="dev.bellows.tasks.ui.simulator.AccessView"/>
  </extension>
  <extension point="org.eclipse.ui.propertiesView">
    <excludeSources id="dev.bellows.tasks.ui.simulator"/>
    <excludeSources id="dev.bellows.tasks.ui.access"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="dev.bellows.tasks.ui.wizards" name="Mission"/>
    <wizard id="dev.bellows.tasks.ui.newPlan" name="Task Plan" icon="icons/task.svg"
        category="dev.bellows.tasks.ui.wizards" class="dev.bellows.tasks.ui.editor.NewPlanWizard"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="dev.bellows.ui.perspective">
      <view id="dev.bellows.tasks.ui.simulator" relative="org.eclipse.ui.views.ProblemView" relationship="stack"
          visible="false"/>
      <view id="dev.bellows.tasks.ui.access" relative="org.eclipse.ui.views.ProblemView" relationship="stack"
          visible="false"/>
      <viewShortcut id="dev.bellows.tasks.ui.simulator"/>
      <viewShortcut id="dev.bellows.tasks.ui.access"/>
      <newWizardShortcut id="dev.bellows.tasks.ui.newPlan"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="dev.bellows.tasks.ui.simulate" name="Simulate" categoryId="dev.bellows.diagram.ui.category"
        description="Plays the tasks as one of the players"/>
    <command id="dev.bellows.tasks.ui.unnest" name="Take Out of Parent" categoryId="dev.bellows.diagram.ui.category"
        description="Makes the selected subtasks stand on their own"/>
    <command id="dev.bellows.tasks.ui.import" name="Import Tasks" categoryId="dev.bellows.diagram.ui.category"
        description="Copies the tasks of a prefab, a layer or another plan into this plan"/>
    <command id="dev.bellows.tasks.ui.exportScript" name="Export as Script" categoryId="dev.bellows.diagram.ui.category"
        description="Writes a class that creates the tasks"/>
    <command id="dev.bellows.tasks.ui.exportLayer" name="Export as Layer" categoryId="dev.bellows.diagram.ui.category"
        description="Writes a world layer that places the tasks"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="dev.bellows.tasks.ui.simulate" icon="icons/simulate.svg"/>
    <image commandId="dev.bellows.tasks.ui.import" icon="icons/import.svg"/>
    <image commandId="dev.bellows.tasks.ui.exportScript" icon="icons/script.svg"/>
    <image commandId="dev.bellows.tasks.ui.exportLayer" icon="icons/layer.svg"/>
  </extension>
</plugin>
