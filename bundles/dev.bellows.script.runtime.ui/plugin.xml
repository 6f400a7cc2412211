<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="dev.bellows.script.runtime.ui.script" name="Script" modes="run,debug"
        delegate="dev.bellows.script.runtime.ui.launch.ScriptLauncher"/>
    <launchConfigurationType id="dev.bellows.script.runtime.ui.tests" name="Script Tests" modes="run,debug"
        delegate="dev.bellows.script.runtime.ui.launch.ScriptLauncher"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="dev.bellows.script.runtime.ui.scriptImage" icon="icons/run.svg"
        configTypeID="dev.bellows.script.runtime.ui.script"/>
    <launchConfigurationTypeImage id="dev.bellows.script.runtime.ui.testsImage" icon="icons/tests.svg"
        configTypeID="dev.bellows.script.runtime.ui.tests"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="dev.bellows.script.runtime.ui.scriptTabs" type="dev.bellows.script.runtime.ui.script"
        class="dev.bellows.script.runtime.ui.launch.SettingsTab$Group" description="Runs a function of a script, with no game."/>
    <launchConfigurationTabGroup id="dev.bellows.script.runtime.ui.testsTabs" type="dev.bellows.script.runtime.ui.tests"
        class="dev.bellows.script.runtime.ui.launch.SettingsTab$Group" description="Runs the tests of a script, a folder or a mod, with no game."/>
  </extension>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="dev.bellows.script.runtime.ui.launchable" namespace="dev.bellows.script.runtime.ui" properties="runs"
        type="org.eclipse.core.resources.IResource" class="dev.bellows.script.runtime.ui.launch.Launchable"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="dev.bellows.script.runtime.ui.scriptShortcut" label="Script" icon="icons/run.svg" modes="run,debug"
        description="Runs main() of a script"
        class="dev.bellows.script.runtime.ui.launch.RunAs:script">
      <configurationType id="dev.bellows.script.runtime.ui.script"/>
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <test property="dev.bellows.script.runtime.ui.runs" value="script" forcePluginActivation="true"/>
              </adapt>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
    </shortcut>
    <shortcut id="dev.bellows.script.runtime.ui.testsShortcut" label="Script Tests" icon="icons/tests.svg" modes="run,debug"
        description="Runs the tests of a script, a folder or a mod"
        class="dev.bellows.script.runtime.ui.launch.RunAs:tests">
      <configurationType id="dev.bellows.script.runtime.ui.tests"/>
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <test property="dev.bellows.script.runtime.ui.runs" value="tests" forcePluginActivation="true"/>
              </adapt>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
    </shortcut>
  </extension>
  <extension point="org.eclipse.debug.ui.consoleLineTrackers">
    <consoleLineTracker id="dev.bellows.script.runtime.ui.links" processType="dev.bellows.script"
        class="dev.bellows.script.runtime.ui.launch.ConsoleLinks"/>
  </extension>

  <extension id="breakpoint" name="Script Breakpoint" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.debug.core.lineBreakpointMarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.debug.core.breakpoints">
    <breakpoint id="dev.bellows.script.runtime.ui.lineBreakpoint" name="Script Breakpoints"
        markerType="dev.bellows.script.runtime.ui.breakpoint" class="dev.bellows.script.runtime.ui.debug.ScriptBreakpoint"/>
  </extension>
  <extension point="org.eclipse.debug.ui.toggleBreakpointsTargetFactories">
    <toggleTargetFactory id="dev.bellows.script.runtime.ui.toggling" class="dev.bellows.script.runtime.ui.debug.Toggling">
      <enablement>
        <test property="dev.bellows.ui.language" value="dev.bellows.script.ui.script"/>
      </enablement>
    </toggleTargetFactory>
  </extension>
  <extension point="org.eclipse.debug.ui.debugModelPresentations">
    <debugModelPresentation id="dev.bellows.script" class="dev.bellows.script.runtime.ui.debug.Presentation"/>
  </extension>
  <extension point="org.eclipse.debug.ui.debugModelContextBindings">
    <modelContextBinding debugModelId="dev.bellows.script" contextId="org.eclipse.debug.ui.debugging"/>
  </extension>
  <extension point="org.eclipse.debug.core.watchExpressionDelegates">
    <watchExpressionDelegate debugModel="dev.bellows.script" delegateClass="dev.bellows.script.runtime.ui.debug.Watching"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <!-- Puts Run As and Debug As into the menus of files and folders. The platform only asks whether it is declared. -->
    <factory adaptableType="org.eclipse.core.resources.IResource" class="">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
    <factory adaptableType="dev.bellows.script.runtime.ui.debug.ScriptVariable" class="dev.bellows.script.runtime.ui.debug.WatchAdapter">
      <adapter type="org.eclipse.debug.ui.actions.IWatchExpressionFactoryAdapter2"/>
    </factory>
    <factory adaptableType="org.eclipse.jface.text.IDocument" class="dev.bellows.script.runtime.ui.debug.HoverValues">
      <adapter type="dev.bellows.script.ui.LiveValues"/>
    </factory>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="dev.bellows.script.runtime.ui.editCondition" name="Breakpoint Condition" categoryId="dev.bellows.ui.category"
        description="Has a breakpoint stop only when an expression is true"
        defaultHandler="dev.bellows.script.runtime.ui.debug.EditCondition">
      <commandParameter id="ruler" name="At the line clicked in the ruler" optional="true"/>
    </command>
    <command id="dev.bellows.script.runtime.ui.breakOnError" name="Break on Script Errors" categoryId="dev.bellows.ui.category"
        description="Stops the debugger where a script fails"
        defaultHandler="dev.bellows.script.runtime.ui.debug.BreakOnError">
      <!-- What the menu shows until the handler is loaded. -->
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState:true"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.editorActions">
    <editorContribution id="dev.bellows.script.runtime.ui.ruler" targetID="org.eclipse.ui.genericeditor.GenericEditor">
      <action id="dev.bellows.script.runtime.ui.toggleInRuler" label="Toggle Breakpoint" actionID="RulerDoubleClick"
          class="org.eclipse.debug.ui.actions.RulerToggleBreakpointActionDelegate"/>
    </editorContribution>
  </extension>
  <extension point="org.eclipse.ui.popupMenus">
    <viewerContribution id="dev.bellows.script.runtime.ui.rulerMenu" targetID="#TextRulerContext">
      <action id="dev.bellows.script.runtime.ui.enableInRuler" label="Enable Breakpoint" menubarPath="debug"
          class="org.eclipse.debug.ui.actions.RulerEnableDisableBreakpointActionDelegate"/>
      <action id="dev.bellows.script.runtime.ui.toggleInMenu" label="Toggle Breakpoint" menubarPath="debug"
          class="org.eclipse.debug.ui.actions.RulerToggleBreakpointActionDelegate"/>
    </viewerContribution>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#TextRulerContext?after=debug">
      <command commandId="dev.bellows.script.runtime.ui.editCondition" label="Breakpoint Condition...">
        <parameter name="ruler" value="true"/>
        <visibleWhen>
          <reference definitionId="dev.bellows.script.ui.inScript"/>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.debug.ui.BreakpointView?after=additions">
      <command commandId="dev.bellows.script.runtime.ui.editCondition" label="Condition...">
        <visibleWhen>
          <iterate ifEmpty="false">
            <instanceof value="dev.bellows.script.runtime.ui.debug.ScriptBreakpoint"/>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.debug.ui.BreakpointView?after=additions">
      <command commandId="dev.bellows.script.runtime.ui.breakOnError" style="toggle" icon="icons/error.svg"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.run?after=breakpointGroup">
      <command commandId="dev.bellows.script.runtime.ui.breakOnError" style="toggle"/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="dev.bellows.script.runtime.ui.results" name="Tests" icon="icons/tests.svg"
        class="dev.bellows.script.runtime.ui.results.ResultsView"/>
  </extension>
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="dev.bellows.script.runtime.ui.covered"/>
    <type name="dev.bellows.script.runtime.ui.missed"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="dev.bellows.script.runtime.ui.covered" label="Script Line That Ran"
        textPreferenceKey="bellowsCoveredText" textPreferenceValue="false"
        highlightPreferenceKey="bellowsCoveredHighlight" highlightPreferenceValue="true"
        overviewRulerPreferenceKey="bellowsCoveredOverview" overviewRulerPreferenceValue="false"
        verticalRulerPreferenceKey="bellowsCoveredRuler" verticalRulerPreferenceValue="false"
        colorPreferenceKey="bellowsCoveredColor" colorPreferenceValue="212,241,217"
        contributesToHeader="false" presentationLayer="1"/>
    <specification annotationType="dev.bellows.script.runtime.ui.missed" label="Script Line That Did Not Run"
        textPreferenceKey="bellowsMissedText" textPreferenceValue="false"
        highlightPreferenceKey="bellowsMissedHighlight" highlightPreferenceValue="true"
        overviewRulerPreferenceKey="bellowsMissedOverview" overviewRulerPreferenceValue="true"
        verticalRulerPreferenceKey="bellowsMissedRuler" verticalRulerPreferenceValue="false"
        colorPreferenceKey="bellowsMissedColor" colorPreferenceValue="252,217,217"
        contributesToHeader="false" presentationLayer="1"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="dev.bellows.ui.perspective">
      <actionSet id="org.eclipse.debug.ui.launchActionSet"/>
      <actionSet id="org.eclipse.debug.ui.breakpointActionSet"/>
      <viewShortcut id="dev.bellows.script.runtime.ui.results"/>
      <viewShortcut id="org.eclipse.ui.console.ConsoleView"/>
      <viewShortcut id="org.eclipse.debug.ui.DebugView"/>
      <viewShortcut id="org.eclipse.debug.ui.VariableView"/>
      <viewShortcut id="org.eclipse.debug.ui.BreakpointView"/>
      <viewShortcut id="org.eclipse.debug.ui.ExpressionView"/>
      <view id="dev.bellows.script.runtime.ui.results" relative="org.eclipse.ui.views.ProblemView"
          relationship="stack" visible="false"/>
      <view id="org.eclipse.debug.ui.DebugView" relative="org.eclipse.ui.views.ContentOutline"
          relationship="stack" visible="false"/>
      <view id="org.eclipse.debug.ui.VariableView" relative="org.eclipse.ui.views.PropertySheet"
          relationship="stack" visible="false"/>
      <view id="org.eclipse.debug.ui.ExpressionView" relative="org.eclipse.ui.views.PropertySheet"
          relationship="stack" visible="false"/>
      <view id="org.eclipse.debug.ui.BreakpointView" relative="org.eclipse.ui.views.PropertySheet"
          relationship="stack" visible="false"/>
    </perspectiveExtension>
  </extension>
</plugin>
