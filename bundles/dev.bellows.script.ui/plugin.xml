<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="dev.bellows.script.ui.script" name="Enforce Script" base-type="dev.bellows.ui.text"
        file-extensions="c"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="dev.bellows.script.ui.script" class="dev.bellows.script.ui.ScriptColouring"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="dev.bellows.script.ui.script" icon="icons/script.svg"/>
  </extension>
</plugin>
