<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="dev.bellows.wdl.ui.game" name="WDL Game" base-type="dev.bellows.json.ui.json" file-extensions="wdl"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="dev.bellows.wdl.ui.archive" name="WDL Store Browser" icon="icons/store.svg" extensions="wdz"
        default="true" class="dev.bellows.wdl.ui.ArchiveEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="dev.bellows.wdl.ui.game" icon="icons/map.svg"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="dev.bellows.wdl.ui.store" name="WDL Store" icon="icons/store.svg" category="org.eclipse.ui"
        class="dev.bellows.wdl.ui.StoreView"/>
  </extension>
  <extension point="org.eclipse.ui.propertiesView">
    <excludeSources id="dev.bellows.wdl.ui.store"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="dev.bellows.ui.perspective">
      <view id="dev.bellows.wdl.ui.store" relative="org.eclipse.ui.editorss" relationship="right" ratio="0.58"
          visible="false"/>
      <viewShortcut id="dev.bellows.wdl.ui.store"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="dev.bellows.wdl.ui.browseFolder" name="Browse as WDL Store"
        description="Loads the JSON files of the selected folder as one object store"
        defaultHandler="dev.bellows.wdl.ui.BrowseFolderHandler"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="dev.bellows.wdl.ui.editing">
      <with variable="activeEditorInput">
        <adapt type="org.eclipse.core.resources.IResource">
          <or>
            <test property="org.eclipse.core.resources.extension" value="wdl"/>
            <test property="org.eclipse.core.resources.extension" value="wdz"/>
          </or>
        </adapt>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="dev.bellows.wdl.ui.toolbar" label="WDL">
        <command commandId="org.eclipse.ui.views.showView" id="dev.bellows.wdl.ui.showMap" label="Room Map"
            tooltip="Show the Room Map" icon="icons/map.svg" mode="FORCE_TEXT">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="dev.bellows.diagram"/>
          <visibleWhen>
            <reference definitionId="dev.bellows.wdl.ui.editing"/>
          </visibleWhen>
        </command>
        <command commandId="org.eclipse.ui.views.showView" id="dev.bellows.wdl.ui.showStore" label="Store"
            tooltip="Browse the Object Store" icon="icons/store.svg" mode="FORCE_TEXT">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="dev.bellows.wdl.ui.store"/>
          <visibleWhen>
            <reference definitionId="dev.bellows.wdl.ui.editing"/>
          </visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=additions">
      <command commandId="dev.bellows.wdl.ui.browseFolder" icon="icons/store.svg">
        <visibleWhen>
          <and>
            <count value="1"/>
            <iterate>
              <instanceof value="org.eclipse.core.resources.IContainer"/>
            </iterate>
          </and>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
