<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Bellows" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Bellows"/>
      <property name="aboutText"
          value="Bellows {0}&#10;An IDE for Arma Reforger and DayZ mods.&#10;&#10;MIT licence; NOTICE.md lists the libraries.&#10;Not affiliated with Bohemia Interactive."/>
      <property name="aboutImage" value="icons/bellows-large.svg"/>
      <property name="windowImages" value="icons/bellows.svg,icons/bellows-large.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension id="start" point="org.eclipse.e4.workbench.model">
    <processor class="dev.bellows.ui.shell.StartPulse" beforefragment="true" apply="always"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="dev.bellows.ui.shell.Startup"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="dev.bellows.ui.perspective" name="Bellows" icon="icons/bellows.svg"
        class="dev.bellows.ui.shell.BellowsPerspective" defaultShowIn="org.eclipse.ui.navigator.ProjectExplorer"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="dev.bellows.ui.perspective" editorOnboardingImage="icons/bellows-large.svg"
        editorOnboardingText="Open a mod folder, then a script or an audio project in it.">
      <editorOnboardingCommand id="dev.bellows.ui.openModFolder"/>
      <editorOnboardingCommand id="org.eclipse.ui.navigate.openResource"/>
      <editorOnboardingCommand id="org.eclipse.ui.window.quickAccess"/>
      <viewShortcut id="org.eclipse.ui.navigator.ProjectExplorer"/>
      <viewShortcut id="org.eclipse.ui.views.ContentOutline"/>
      <viewShortcut id="dev.bellows.ui.problems"/>
      <viewShortcut id="org.eclipse.ui.views.PropertySheet"/>
      <viewShortcut id="org.eclipse.ui.views.ProgressView"/>
      <viewShortcut id="org.eclipse.pde.runtime.LogView"/>
      <newWizardShortcut id="org.eclipse.ui.wizards.new.folder"/>
      <newWizardShortcut id="org.eclipse.ui.wizards.new.file"/>
      <actionSet id="org.eclipse.ui.NavigateActionSet"/>
      <showInPart id="org.eclipse.ui.navigator.ProjectExplorer"/>
      <!-- These would put files into a mod, update only half of Bellows, or lead nowhere. -->
      <hiddenMenuItem id="org.eclipse.e4.ui.importer.openDirectory.menu"/>
      <hiddenMenuItem id="org.eclipse.equinox.p2.ui.sdk.update"/>
      <hiddenMenuItem id="openWorkspace"/>
      <hiddenMenuItem id="org.eclipse.ui.file.openWorkspace"/>
      <hiddenMenuItem id="org.eclipse.ui.edit.addTask"/>
      <hiddenMenuItem id="org.eclipse.ui.help.dynamicHelp"/>
      <hiddenMenuItem id="org.eclipse.debug.ui.commands.ToggleWatchpoint"/>
      <hiddenMenuItem id="org.eclipse.debug.ui.commands.ToggleMethodBreakpoint"/>
      <hiddenMenuItem id="org.eclipse.debug.ui.commands.ToggleLineBreakpoint"/>
      <hiddenToolBarItem id="print"/>
      <hiddenToolBarItem id="buildAll"/>
      <hiddenToolBarItem id="org.eclipse.ui.window.pinEditor"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.gotoNextAnnotation"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.gotoPreviousAnnotation"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.gotoLastEditPosition"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.gotoNextEditPosition"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="dev.bellows.ui.category" name="Bellows"/>
    <command id="dev.bellows.ui.openModFolder" name="Open Mod Folder" categoryId="dev.bellows.ui.category"
        description="Opens a mod, or a folder of several, without adding files to it"
        defaultHandler="dev.bellows.ui.mods.OpenModFolderHandler">
      <commandParameter id="folder" name="Folder" optional="true"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="dev.bellows.ui.openModFolder" icon="icons/open-mod.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.eclipse.ui.help.helpContents" sequence="F1" contextId="org.eclipse.ui.contexts.window"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.bellows.ui.openModFolder" sequence="M1+M3+O"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=new">
      <command commandId="dev.bellows.ui.openModFolder" label="Open Mod Folder..." mnemonic="M"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.workbench.file?after=newWizardDropDown">
      <command commandId="dev.bellows.ui.openModFolder"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?endof=group.new">
      <command commandId="dev.bellows.ui.openModFolder" label="Open Mod Folder...">
        <visibleWhen>
          <iterate ifEmpty="true">
            <instanceof value="org.eclipse.core.resources.IProject"/>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.helpSupport">
    <config class="dev.bellows.ui.manual.ManualHelp"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="dev.bellows.ui.welcome" name="Welcome" icon="icons/bellows.svg"
        class="dev.bellows.ui.welcome.WelcomePage"/>
    <editor id="dev.bellows.ui.manual" name="Manual" icon="icons/bellows.svg"
        class="dev.bellows.ui.manual.PageViewer"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="dev.bellows.ui.showWelcome" name="Welcome" categoryId="dev.bellows.ui.category"
        description="Shows the first steps" defaultHandler="dev.bellows.ui.welcome.Welcome"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?after=group.intro">
      <command commandId="dev.bellows.ui.showWelcome" icon="icons/bellows.svg" mnemonic="W"/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="dev.bellows.ui.problems" name="Problems" icon="icons/problems.svg" category="org.eclipse.ui"
        class="dev.bellows.ui.check.ProblemList"/>
  </extension>
  <extension point="org.eclipse.ui.propertiesView">
    <excludeSources id="dev.bellows.ui.problems"/>
    <excludeSources id="org.eclipse.ui.views.ContentOutline"/>
    <excludeSources id="org.eclipse.ui.navigator.ProjectExplorer"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerSupport">
    <markerField id="dev.bellows.ui.message" name="Description" class="dev.bellows.ui.check.MessageColumn"/>
    <markerContentGenerator id="dev.bellows.ui.problems" name="Problems">
      <markerTypeReference id="org.eclipse.core.resources.problemmarker"/>
      <markerFieldReference id="dev.bellows.ui.message"/>
      <markerFieldReference id="org.eclipse.ui.ide.resourceField"/>
      <markerFieldReference id="org.eclipse.ui.ide.locationField"/>
      <markerFieldReference id="org.eclipse.ui.ide.pathField"/>
    </markerContentGenerator>
  </extension>

  <!-- The platform's ways to make and import projects would put Eclipse's files into a mod. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="dev.bellows.ui.platformProjects" name="Plain Eclipse projects">
      <enabledWhen>
        <systemTest property="bellows.plainProjects" value="true"/>
      </enabledWhen>
    </activity>
    <activityPatternBinding activityId="dev.bellows.ui.platformProjects"
        pattern="org\.eclipse\.ui\.ide/.*(wizards\.new\.project|[sS]martImport|ui\.importer\.|ExternalProject|projectImport).*"/>
    <activityPatternBinding activityId="dev.bellows.ui.platformProjects"
        pattern="org\.eclipse\.ui\.ide\.application/org\.eclipse\.ui\.resourcePerspective"/>
    <!-- Nothing in a mod depends on links, natures, references or the order of builds, and there is no dictionary. -->
    <activityPatternBinding activityId="dev.bellows.ui.platformProjects"
        pattern="org\.eclipse\.ui\.ide/.*(propertypages\.project\.\w+|preferencePages\.(BuildOrder|LinkedResources))"/>
    <activityPatternBinding activityId="dev.bellows.ui.platformProjects"
        pattern="org\.eclipse\..*(refactoring\.property\.page|preferencePages\.Spelling)"/>
    <!-- No version control is included, and scripts have no registers or memory to look at. -->
    <activityPatternBinding activityId="dev.bellows.ui.platformProjects"
        pattern="org\.eclipse\.team\.ui/.*(Preferences|enabledModels|SynchronizeView|Perspective|ConfigureProject|ProjectSet\w+)"/>
    <activityPatternBinding activityId="dev.bellows.ui.platformProjects"
        pattern="org\.eclipse\.debug\.ui/org\.eclipse\.debug\.ui\.(Register|Module|Memory)View"/>
    <!-- Kept out of lists, because Bellows has its own or no use for them. -->
    <activity id="dev.bellows.ui.platformViews" name="Plain Eclipse views"/>
    <activityPatternBinding activityId="dev.bellows.ui.platformViews"
        pattern="org\.eclipse\.ui\.ide/org\.eclipse\.ui\.views\.(ProblemView|AllMarkersView|TaskList)"/>
  </extension>

  <extension id="mods" point="org.eclipse.core.filesystem.filesystems">
    <filesystem scheme="bellows-mod">
      <run class="dev.bellows.ui.files.ModFileSystem"/>
    </filesystem>
  </extension>
  <extension id="libraries" point="org.eclipse.core.filesystem.filesystems">
    <filesystem scheme="bellows-library">
      <run class="dev.bellows.ui.library.LibraryStore$Libraries"/>
    </filesystem>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="dev.bellows.ui.gameData" name="Game Data" class="dev.bellows.ui.library.GameDataPage"/>
  </extension>
  <extension point="org.eclipse.ui.propertyPages">
    <page id="dev.bellows.ui.modGameData" name="Game Data" class="dev.bellows.ui.library.ModGameDataPage">
      <enabledWhen>
        <adapt type="org.eclipse.core.resources.IProject">
          <test property="org.eclipse.core.resources.open"/>
        </adapt>
      </enabledWhen>
    </page>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="dev.bellows.ui.modGameData" name="Game Data of This Mod" categoryId="dev.bellows.ui.category"
        description="Names the game and the dependencies of the selected mod"
        defaultHandler="dev.bellows.ui.library.ModGameDataPage$Open"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?before=group.properties">
      <command commandId="dev.bellows.ui.modGameData" label="Game Data..." icon="icons/library.svg">
        <visibleWhen>
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IProject">
              <test property="org.eclipse.core.resources.open"/>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.navigator.navigatorContent">
    <navigatorContent id="dev.bellows.ui.libraries" name="Game and dependencies" priority="lowest"
        icon="icons/library.svg" contentProvider="dev.bellows.ui.library.LibraryContent"
        labelProvider="dev.bellows.ui.library.LibraryLabels">
      <triggerPoints>
        <or>
          <instanceof value="org.eclipse.core.resources.IProject"/>
          <instanceof value="dev.bellows.ui.library.LibraryItem"/>
        </or>
      </triggerPoints>
      <possibleChildren>
        <or>
          <instanceof value="dev.bellows.ui.library.LibraryItem"/>
          <instanceof value="dev.bellows.ui.library.LibraryContent$Pending"/>
        </or>
      </possibleChildren>
      <commonSorter id="dev.bellows.ui.libraries.order" class="dev.bellows.ui.library.LibraryOrder"/>
      <actionProvider id="dev.bellows.ui.libraries.open" class="dev.bellows.ui.library.LibraryActions"/>
    </navigatorContent>
    <commonFilter id="dev.bellows.ui.metaFiles" name=".meta files" activeByDefault="true"
        description="Hides the files that hold GUIDs. They are renamed, moved and deleted with their file.">
      <filterExpression>
        <and>
          <instanceof value="org.eclipse.core.resources.IFile"/>
          <test property="org.eclipse.core.resources.extension" value="meta"/>
        </and>
      </filterExpression>
    </commonFilter>
  </extension>
  <extension point="org.eclipse.ui.navigator.viewer">
    <viewerContentBinding viewerId="org.eclipse.ui.navigator.ProjectExplorer">
      <includes>
        <contentExtension pattern="dev.bellows.ui.libraries"/>
        <contentExtension pattern="dev.bellows.ui.metaFiles"/>
      </includes>
    </viewerContentBinding>
  </extension>

  <extension point="org.eclipse.ltk.core.refactoring.renameParticipants">
    <renameParticipant id="dev.bellows.ui.renameMeta" name="Rename the .meta"
        class="dev.bellows.ui.mods.MetaFollower$Rename">
      <enablement>
        <with variable="element">
          <instanceof value="org.eclipse.core.resources.IFile"/>
        </with>
      </enablement>
    </renameParticipant>
  </extension>
  <extension point="org.eclipse.ltk.core.refactoring.moveParticipants">
    <moveParticipant id="dev.bellows.ui.moveMeta" name="Move the .meta"
        class="dev.bellows.ui.mods.MetaFollower$Move">
      <enablement>
        <with variable="element">
          <instanceof value="org.eclipse.core.resources.IFile"/>
        </with>
      </enablement>
    </moveParticipant>
  </extension>
  <extension point="org.eclipse.ltk.core.refactoring.deleteParticipants">
    <deleteParticipant id="dev.bellows.ui.deleteMeta" name="Delete the .meta"
        class="dev.bellows.ui.mods.MetaFollower$Delete">
      <enablement>
        <with variable="element">
          <instanceof value="org.eclipse.core.resources.IFile"/>
        </with>
      </enablement>
    </deleteParticipant>
  </extension>

  <extension id="mod" name="Mod" point="org.eclipse.core.resources.natures">
    <runtime>
      <run class="dev.bellows.ui.mods.ModNature"/>
    </runtime>
    <builder id="dev.bellows.ui.check"/>
  </extension>
  <extension id="check" name="Bellows check" point="org.eclipse.core.resources.builders">
    <builder hasNature="true">
      <run class="dev.bellows.ui.check.CheckBuilder"/>
    </builder>
  </extension>
  <extension id="problem" name="Mod Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="rule"/>
    <persistent value="false"/>
  </extension>

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="dev.bellows.ui.text" name="Mod Text" base-type="org.eclipse.core.runtime.text"
        describer="dev.bellows.ui.files.EncodingDescriber"/>
    <content-type id="dev.bellows.ui.config" name="DayZ Config" base-type="dev.bellows.ui.text"
        file-extensions="cpp,hpp,cfg"/>
    <content-type id="dev.bellows.ui.resource" name="Enfusion Resource" base-type="dev.bellows.ui.text"
        file-extensions="et,ct,ent,layer,conf,meta,gproj,layout,emat,st,imageset"/>
  </extension>
  <extension point="org.eclipse.ui.ide.unassociatedEditorStrategy">
    <strategy id="dev.bellows.ui.unknownFiles" label="Text Editor, with the help of plug-ins" class="dev.bellows.ui.files.UnknownFiles"
        interactive="false"/>
  </extension>
  <extension point="org.eclipse.ui.ide.editorAssociationOverride">
    <editorAssociationOverride id="dev.bellows.ui.binaryFiles" class="dev.bellows.ui.files.BinaryFiles"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="dev.bellows.ui.binary" name="Binary File" icon="icons/object.svg"
        class="dev.bellows.ui.files.BinaryNotice"/>
    <editorContentTypeBinding contentTypeId="dev.bellows.ui.text"
        editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>

  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="dev.bellows.ui.resource" class="dev.bellows.ui.text.ResourceColouring"/>
    <presentationReconciler contentType="dev.bellows.ui.config" class="dev.bellows.ui.text.ConfigColouring"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="dev.bellows.ui.resource" class="dev.bellows.ui.text.Folding"/>
    <foldingReconciler contentType="dev.bellows.ui.config" class="dev.bellows.ui.text.Folding"/>
  </extension>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="dev.bellows.ui.language" namespace="dev.bellows.ui" properties="language"
        type="org.eclipse.ui.IWorkbenchPart" class="dev.bellows.ui.text.LanguageTester"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="dev.bellows.ui.format" name="Format" categoryId="dev.bellows.ui.category"
        description="Formats the selected lines, or the whole text"/>
    <command id="dev.bellows.ui.quickOutline" name="Quick Outline" categoryId="dev.bellows.ui.category"
        description="Goes to a declaration of this file by its name" defaultHandler="dev.bellows.ui.text.QuickOutline"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="dev.bellows.ui.format" sequence="M1+M2+F"
        contextId="org.eclipse.ui.textEditorScope" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.bellows.ui.quickOutline" sequence="M1+O"
        contextId="org.eclipse.ui.textEditorScope" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor" class="dev.bellows.ui.text.OutlineAdapter">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>

  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="dev.bellows.ui.colours" label="Bellows"/>
    <colorDefinition id="dev.bellows.ui.ground" label="Ground" value="255,255,255" isEditable="false"/>
    <colorDefinition id="dev.bellows.ui.keyword" label="Keyword" categoryId="dev.bellows.ui.colours" value="135,35,150"/>
    <colorDefinition id="dev.bellows.ui.type" label="Type" categoryId="dev.bellows.ui.colours" value="0,110,135"/>
    <colorDefinition id="dev.bellows.ui.function" label="Function" categoryId="dev.bellows.ui.colours" value="125,85,10"/>
    <colorDefinition id="dev.bellows.ui.field" label="Field or key" categoryId="dev.bellows.ui.colours" value="20,60,170"/>
    <colorDefinition id="dev.bellows.ui.constant" label="Constant" categoryId="dev.bellows.ui.colours" value="0,95,190"/>
    <colorDefinition id="dev.bellows.ui.variable" label="Local or parameter" categoryId="dev.bellows.ui.colours" value="95,62,62"/>
    <colorDefinition id="dev.bellows.ui.string" label="String" categoryId="dev.bellows.ui.colours" value="170,50,30"/>
    <colorDefinition id="dev.bellows.ui.number" label="Number" categoryId="dev.bellows.ui.colours" value="10,120,80"/>
    <colorDefinition id="dev.bellows.ui.comment" label="Comment" categoryId="dev.bellows.ui.colours" value="70,125,70"/>
    <colorDefinition id="dev.bellows.ui.documentation" label="Documentation" categoryId="dev.bellows.ui.colours" value="65,100,170"/>
    <colorDefinition id="dev.bellows.ui.directive" label="Directive" categoryId="dev.bellows.ui.colours" value="170,90,0"/>
    <colorDefinition id="dev.bellows.ui.inactive" label="Inactive branch" categoryId="dev.bellows.ui.colours" value="150,153,160"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>
</plugin>
