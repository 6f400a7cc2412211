<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="dev.bellows.json.ui.json" name="JSON" base-type="dev.bellows.ui.text" file-extensions="json"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="dev.bellows.json.ui.inJson">
      <with variable="activePart">
        <test property="dev.bellows.ui.language" value="dev.bellows.json.ui.json"/>
      </with>
    </definition>
    <definition id="dev.bellows.json.ui.editing">
      <with variable="activeEditor">
        <test property="dev.bellows.ui.language" value="dev.bellows.json.ui.json"/>
      </with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="dev.bellows.json.ui.json" class="dev.bellows.json.ui.editor.JsonColouring"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="dev.bellows.json.ui.json" icon="icons/json.svg"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="dev.bellows.json.ui.json" class="dev.bellows.ui.text.Folding"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy contentType="dev.bellows.json.ui.json" class="dev.bellows.json.ui.editor.Indenting"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="dev.bellows.json.ui.json"
        class="dev.bellows.script.ui/dev.bellows.script.ui.editor.Brackets"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="dev.bellows.json.ui.bind" name="Bind JSON to Class" categoryId="dev.bellows.ui.category"
        description="Names the class that this file is loaded into, for completion and findings"/>
    <command id="dev.bellows.json.ui.showHydration" name="Show JSON Hydration" categoryId="dev.bellows.ui.category"
        description="Shows which fields this file fills and which keys are ignored"
        defaultHandler="dev.bellows.json.ui.hydration.HydrationView$Show"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="dev.bellows.ui.format" class="dev.bellows.json.ui.editor.FormatJson">
      <activeWhen><reference definitionId="dev.bellows.json.ui.inJson"/></activeWhen>
    </handler>
    <handler commandId="dev.bellows.json.ui.bind" class="dev.bellows.json.ui.hydration.BindCommand">
      <activeWhen><reference definitionId="dev.bellows.json.ui.editing"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#TextEditorContext?before=additions">
      <command commandId="dev.bellows.ui.format">
        <visibleWhen><reference definitionId="dev.bellows.json.ui.inJson"/></visibleWhen>
      </command>
      <command commandId="dev.bellows.json.ui.bind" label="Bind to Class...">
        <visibleWhen><reference definitionId="dev.bellows.json.ui.inJson"/></visibleWhen>
      </command>
      <command commandId="dev.bellows.json.ui.showHydration" label="Show Hydration" icon="icons/hydration.svg">
        <visibleWhen><reference definitionId="dev.bellows.json.ui.inJson"/></visibleWhen>
      </command>
      <command id="dev.bellows.json.ui.generateHere" commandId="org.eclipse.ui.newWizard" label="Classes from JSON..." icon="icons/json.svg">
        <parameter name="newWizardId" value="dev.bellows.json.ui.newClasses"/>
        <visibleWhen><reference definitionId="dev.bellows.json.ui.inJson"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=edit">
      <menu id="dev.bellows.json.ui.menu" label="JSON" mnemonic="J">
        <command commandId="dev.bellows.ui.format"/>
        <command commandId="dev.bellows.json.ui.bind" label="Bind to Class..."/>
        <command commandId="dev.bellows.json.ui.showHydration" label="Show Hydration" icon="icons/hydration.svg"/>
        <command id="dev.bellows.json.ui.generate" commandId="org.eclipse.ui.newWizard" label="Classes from JSON..." icon="icons/json.svg">
          <parameter name="newWizardId" value="dev.bellows.json.ui.newClasses"/>
        </command>
        <visibleWhen><reference definitionId="dev.bellows.json.ui.editing"/></visibleWhen>
      </menu>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="dev.bellows.json.ui.hydration" name="Hydration" icon="icons/hydration.svg"
        class="dev.bellows.json.ui.hydration.HydrationView"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <wizard id="dev.bellows.json.ui.newClasses" name="Classes from JSON" icon="icons/json.svg"
        category="dev.bellows.script.ui.wizards" class="dev.bellows.json.ui.wizard.ClassesWizard">
      <description>Makes the script classes that a JSON file loads into.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="dev.bellows.ui.perspective">
      <view id="dev.bellows.json.ui.hydration" relative="org.eclipse.ui.views.ProblemView" relationship="stack"
          visible="false"/>
      <viewShortcut id="dev.bellows.json.ui.hydration"/>
      <newWizardShortcut id="dev.bellows.json.ui.newClasses"/>
    </perspectiveExtension>
  </extension>
</plugin>
