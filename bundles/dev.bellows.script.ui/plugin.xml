<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="dev.bellows.script.ui.script" name="Enforce Script" base-type="dev.bellows.ui.text"
        file-extensions="c"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="dev.bellows.script.ui.inScript">
      <with variable="activePart">
        <test property="dev.bellows.ui.language" value="dev.bellows.script.ui.script"/>
      </with>
    </definition>
    <definition id="dev.bellows.script.ui.inScriptOrResource">
      <with variable="activePart">
        <or>
          <test property="dev.bellows.ui.language" value="dev.bellows.script.ui.script"/>
          <test property="dev.bellows.ui.language" value="dev.bellows.ui.resource"/>
        </or>
      </with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="dev.bellows.script.ui.script" class="dev.bellows.script.ui.editor.ScriptColouring"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="dev.bellows.script.ui.script" icon="icons/script.svg"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="dev.bellows.script.ui.script" class="dev.bellows.ui.text.Folding"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
    <highlightReconciler contentType="dev.bellows.script.ui.script" class="dev.bellows.script.ui.editor.Occurrences"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="dev.bellows.script.ui.script" class="dev.bellows.script.ui.editor.Completing"/>
    <contentAssistProcessor contentType="dev.bellows.ui.resource" class="dev.bellows.script.ui.editor.Completing"/>
    <contentAssistProcessor contentType="dev.bellows.ui.text" class="dev.bellows.script.ui.editor.FileTypeProposals"/>
    <!-- The platform proposes the words of a text only where no other processor is registered. -->
    <contentAssistProcessor contentType="dev.bellows.ui.config"
        class="org.eclipse.ui.genericeditor/org.eclipse.ui.internal.genericeditor.DefaultContentAssistProcessor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="dev.bellows.ui.text" class="dev.bellows.script.ui.editor.Completing$Setup"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="dev.bellows.script.ui.hover" contentType="dev.bellows.script.ui.script" class="dev.bellows.script.ui.editor.Hovering"/>
    <hoverProvider id="dev.bellows.script.ui.hoverInResource" contentType="dev.bellows.ui.resource" class="dev.bellows.script.ui.editor.Hovering"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy contentType="dev.bellows.script.ui.script" class="dev.bellows.script.ui.editor.SmartTyping"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="dev.bellows.script.ui.script" class="dev.bellows.script.ui.editor.Brackets"/>
    <characterPairMatcher contentType="dev.bellows.ui.resource" class="dev.bellows.script.ui.editor.Brackets"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="dev.bellows.ui.text" class="dev.bellows.script.ui.change.Fixing"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="dev.bellows.ui.problem" class="dev.bellows.script.ui.change.Fixing"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="dev.bellows.script.ui.links" name="Declarations, definitions and resources"
        targetId="org.eclipse.ui.genericeditor.GenericEditor" class="dev.bellows.script.ui.navigation.LinkDetector" activate="true"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.codeMiningProviders">
    <codeMiningProvider id="dev.bellows.script.ui.hints" label="Script hints" class="dev.bellows.script.ui.editor.InlayHints">
      <enabledWhen>
        <with variable="editor">
          <test property="dev.bellows.ui.language" value="dev.bellows.script.ui.script"/>
        </with>
      </enabledWhen>
    </codeMiningProvider>
  </extension>
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="dev.bellows.script.ui.writeOccurrence"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="dev.bellows.script.ui.writeOccurrence" label="Script Write Occurrence"
        textPreferenceKey="bellowsWriteOccurrenceText" textPreferenceValue="false"
        highlightPreferenceKey="bellowsWriteOccurrenceHighlight" highlightPreferenceValue="true"
        overviewRulerPreferenceKey="bellowsWriteOccurrenceOverview" overviewRulerPreferenceValue="true"
        verticalRulerPreferenceKey="bellowsWriteOccurrenceRuler" verticalRulerPreferenceValue="false"
        colorPreferenceKey="bellowsWriteOccurrenceColor" colorPreferenceValue="240,216,168"
        contributesToHeader="false" presentationLayer="4"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="dev.bellows.script.ui.openImplementation" name="Open Implementation" categoryId="dev.bellows.ui.category"
        description="Lists the overrides of a method, or the layers and subclasses of a class"/>
    <command id="dev.bellows.script.ui.openTypeHierarchy" name="Open Type Hierarchy" categoryId="dev.bellows.ui.category"
        description="Shows the bases, layers and subclasses of a class"/>
    <command id="dev.bellows.script.ui.openCallHierarchy" name="Open Call Hierarchy" categoryId="dev.bellows.ui.category"
        description="Shows the callers of a function"/>
    <command id="dev.bellows.script.ui.rename" name="Rename Symbol" categoryId="dev.bellows.ui.category"
        description="Renames a class, function or variable in scripts and resources"/>
    <command id="dev.bellows.script.ui.modClass" name="Mod This Class" categoryId="dev.bellows.ui.category"
        description="Adds a modded layer of a class to your mod"/>
    <command id="dev.bellows.script.ui.overrideMethod" name="Override This Method" categoryId="dev.bellows.ui.category"
        description="Overrides a method in a modded layer in your mod"/>
    <command id="dev.bellows.script.ui.toggleComment" name="Toggle Comment" categoryId="dev.bellows.ui.category"
        description="Comments the selected lines out or in"/>
    <command id="dev.bellows.script.ui.openType" name="Open Type" categoryId="dev.bellows.ui.category"
        description="Finds a class, enum or typedef by name"
        defaultHandler="dev.bellows.script.ui.navigation.SymbolDialog$Open"/>
    <command id="dev.bellows.script.ui.openSymbol" name="Open Symbol" categoryId="dev.bellows.ui.category"
        description="Finds any declaration by name"
        defaultHandler="dev.bellows.script.ui.navigation.SymbolDialog$Open:symbols"/>
    <command id="dev.bellows.script.ui.inlayHints" name="Show Inlay Hints" categoryId="dev.bellows.ui.category"
        description="Shows parameter names and the types behind auto within the lines"
        defaultHandler="dev.bellows.script.ui.editor.InlayHints$Toggle">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState:true"/>
    </command>
    <command id="dev.bellows.script.ui.openGameLog" name="Open Game Log" categoryId="dev.bellows.ui.category"
        description="Follows a game's log in the Console view"
        defaultHandler="dev.bellows.script.ui.logs.GameLog$Open">
      <commandParameter id="file" name="File" optional="true"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="dev.bellows.script.ui.openImplementation" class="dev.bellows.script.ui.navigation.OpenImplementation">
      <activeWhen><reference definitionId="dev.bellows.script.ui.inScriptOrResource"/></activeWhen>
    </handler>
    <handler commandId="dev.bellows.script.ui.openTypeHierarchy" class="dev.bellows.script.ui.navigation.TypeHierarchyView$Open">
      <activeWhen><reference definitionId="dev.bellows.script.ui.inScriptOrResource"/></activeWhen>
    </handler>
    <handler commandId="dev.bellows.script.ui.openCallHierarchy" class="dev.bellows.script.ui.navigation.CallHierarchyView$Open">
      <activeWhen><reference definitionId="dev.bellows.script.ui.inScript"/></activeWhen>
    </handler>
    <handler commandId="dev.bellows.script.ui.rename" class="dev.bellows.script.ui.change.RenameCommand">
      <activeWhen><reference definitionId="dev.bellows.script.ui.inScriptOrResource"/></activeWhen>
    </handler>
    <handler commandId="dev.bellows.script.ui.modClass" class="dev.bellows.script.ui.change.ModCommand">
      <activeWhen><reference definitionId="dev.bellows.script.ui.inScriptOrResource"/></activeWhen>
    </handler>
    <handler commandId="dev.bellows.script.ui.overrideMethod" class="dev.bellows.script.ui.change.ModCommand:method">
      <activeWhen><reference definitionId="dev.bellows.script.ui.inScript"/></activeWhen>
    </handler>
    <handler commandId="dev.bellows.script.ui.toggleComment" class="dev.bellows.script.ui.editor.ToggleComment">
      <activeWhen><reference definitionId="dev.bellows.script.ui.inScript"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.genericeditor.findReferences" class="dev.bellows.script.ui.navigation.FindReferences">
      <activeWhen><reference definitionId="dev.bellows.script.ui.inScriptOrResource"/></activeWhen>
    </handler>
    <handler commandId="dev.bellows.ui.format" class="dev.bellows.script.ui.change.FormatScript">
      <activeWhen><reference definitionId="dev.bellows.script.ui.inScript"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="dev.bellows.script.ui.openImplementation" sequence="M1+T"
        contextId="org.eclipse.ui.genericeditor.genericEditorContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.bellows.script.ui.openTypeHierarchy" sequence="F4"
        contextId="org.eclipse.ui.genericeditor.genericEditorContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.bellows.script.ui.openCallHierarchy" sequence="CTRL+ALT+H"
        contextId="org.eclipse.ui.genericeditor.genericEditorContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.bellows.script.ui.rename" sequence="M2+M3+R"
        contextId="org.eclipse.ui.genericeditor.genericEditorContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.bellows.script.ui.toggleComment" sequence="M1+/"
        contextId="org.eclipse.ui.genericeditor.genericEditorContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.bellows.script.ui.toggleComment" sequence="M1+7"
        contextId="org.eclipse.ui.genericeditor.genericEditorContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.bellows.script.ui.openType" sequence="M1+M2+T" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.bellows.script.ui.openSymbol" sequence="M1+M2+M" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#TextEditorContext?after=group.open">
      <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Open Declaration">
        <visibleWhen><reference definitionId="dev.bellows.script.ui.inScriptOrResource"/></visibleWhen>
      </command>
      <command commandId="dev.bellows.script.ui.openImplementation">
        <visibleWhen><reference definitionId="dev.bellows.script.ui.inScriptOrResource"/></visibleWhen>
      </command>
      <command commandId="dev.bellows.script.ui.openTypeHierarchy">
        <visibleWhen><reference definitionId="dev.bellows.script.ui.inScriptOrResource"/></visibleWhen>
      </command>
      <command commandId="dev.bellows.script.ui.openCallHierarchy">
        <visibleWhen><reference definitionId="dev.bellows.script.ui.inScript"/></visibleWhen>
      </command>
      <command commandId="dev.bellows.ui.quickOutline">
        <visibleWhen><reference definitionId="dev.bellows.script.ui.inScriptOrResource"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?before=additions">
      <command commandId="dev.bellows.script.ui.rename" label="Rename...">
        <visibleWhen><reference definitionId="dev.bellows.script.ui.inScriptOrResource"/></visibleWhen>
      </command>
      <command commandId="dev.bellows.script.ui.modClass">
        <visibleWhen><reference definitionId="dev.bellows.script.ui.inScriptOrResource"/></visibleWhen>
      </command>
      <command commandId="dev.bellows.script.ui.overrideMethod">
        <visibleWhen><reference definitionId="dev.bellows.script.ui.inScript"/></visibleWhen>
      </command>
      <command commandId="dev.bellows.ui.format">
        <visibleWhen><reference definitionId="dev.bellows.script.ui.inScript"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=edit">
      <menu id="dev.bellows.script.ui.source" label="Source" mnemonic="S">
        <command commandId="dev.bellows.script.ui.toggleComment"/>
        <command commandId="dev.bellows.ui.format"/>
        <command commandId="dev.bellows.script.ui.rename" label="Rename..."/>
        <command commandId="dev.bellows.script.ui.modClass"/>
        <command commandId="dev.bellows.script.ui.overrideMethod"/>
        <command commandId="dev.bellows.script.ui.inlayHints" style="toggle"/>
        <visibleWhen>
          <with variable="activeEditor">
            <test property="dev.bellows.ui.language" value="dev.bellows.script.ui.script"/>
          </with>
        </visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:navigate?after=open.ext2">
      <command commandId="dev.bellows.script.ui.openType" label="Open Type..."/>
      <command commandId="dev.bellows.script.ui.openSymbol" label="Open Symbol..."/>
      <command commandId="dev.bellows.script.ui.openTypeHierarchy"/>
      <command commandId="dev.bellows.script.ui.openCallHierarchy"/>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=new.ext">
      <command commandId="dev.bellows.script.ui.openGameLog" label="Open Game Log..."/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.search.searchResultViewPages">
    <viewPage id="dev.bellows.script.ui.references" class="dev.bellows.script.ui.navigation.ReferencePage"
        searchResultClass="dev.bellows.script.ui.navigation.ReferenceSearch"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="dev.bellows.script.ui.typeHierarchy" name="Type Hierarchy" icon="icons/hierarchy.svg"
        class="dev.bellows.script.ui.navigation.TypeHierarchyView"/>
    <view id="dev.bellows.script.ui.callHierarchy" name="Call Hierarchy" icon="icons/calls.svg"
        class="dev.bellows.script.ui.navigation.CallHierarchyView"/>
  </extension>

  <extension point="org.eclipse.ui.console.consoleFactories">
    <consoleFactory label="Game Stack Trace Console" icon="icons/script.svg" class="dev.bellows.script.ui.logs.GameLog$Blank"/>
  </extension>
  <extension point="org.eclipse.ui.console.consolePatternMatchListeners">
    <consolePatternMatchListener id="dev.bellows.script.ui.logLinks" class="dev.bellows.script.ui.logs.LogLinks"
        qualifier="\.[cC] ?[:,(]" regex=".+">
      <enablement>
        <test property="org.eclipse.ui.console.consoleTypeTest" value="dev.bellows.script.ui.gameLog"/>
      </enablement>
    </consolePatternMatchListener>
  </extension>
  <extension point="org.eclipse.ui.console.consolePageParticipants">
    <consolePageParticipant id="dev.bellows.script.ui.logCloser" class="dev.bellows.script.ui.logs.GameLog$Closer">
      <enablement>
        <test property="org.eclipse.ui.console.consoleTypeTest" value="dev.bellows.script.ui.gameLog"/>
      </enablement>
    </consolePageParticipant>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="dev.bellows.script.ui.wizards" name="Mods and Scripts"/>
    <wizard id="dev.bellows.script.ui.newReforgerMod" name="Arma Reforger Mod" icon="icons/script.svg" category="dev.bellows.script.ui.wizards"
        class="dev.bellows.script.ui.wizards.NewModWizard:REFORGER" project="true">
      <description>Makes a mod for Arma Reforger.</description>
    </wizard>
    <wizard id="dev.bellows.script.ui.newDayzMod" name="DayZ Mod" icon="icons/script.svg" category="dev.bellows.script.ui.wizards"
        class="dev.bellows.script.ui.wizards.NewModWizard:DAYZ" project="true">
      <description>Makes a mod for DayZ.</description>
    </wizard>
    <wizard id="dev.bellows.script.ui.newClass" name="Script Class" icon="icons/class.svg" category="dev.bellows.script.ui.wizards"
        class="dev.bellows.script.ui.wizards.NewClassWizard">
      <description>Makes a class, or a modded layer of one.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="dev.bellows.ui.perspective">
      <newWizardShortcut id="dev.bellows.script.ui.newReforgerMod"/>
      <newWizardShortcut id="dev.bellows.script.ui.newDayzMod"/>
      <newWizardShortcut id="dev.bellows.script.ui.newClass"/>
      <viewShortcut id="dev.bellows.script.ui.typeHierarchy"/>
      <viewShortcut id="dev.bellows.script.ui.callHierarchy"/>
      <view id="org.eclipse.search.ui.views.SearchView" relative="org.eclipse.ui.views.ProblemView"
          relationship="stack" visible="false"/>
      <view id="org.eclipse.ui.console.ConsoleView" relative="org.eclipse.ui.views.ProblemView"
          relationship="stack" visible="false"/>
      <view id="dev.bellows.script.ui.typeHierarchy" relative="org.eclipse.ui.views.ProblemView"
          relationship="stack" visible="false"/>
      <view id="dev.bellows.script.ui.callHierarchy" relative="org.eclipse.ui.views.ProblemView"
          relationship="stack" visible="false"/>
      <actionSet id="org.eclipse.search.searchActionSet"/>
    </perspectiveExtension>
  </extension>
</plugin>
