<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.contexts">
    <context id="dev.bellows.diagram.ui.context" name="Editing a Diagram" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="dev.bellows.diagram.ui.category" name="Diagram"/>
    <command id="dev.bellows.diagram.ui.add" name="Add Node" categoryId="dev.bellows.diagram.ui.category"
        description="Opens the palette of nodes"/>
    <command id="dev.bellows.diagram.ui.connect" name="Connect" categoryId="dev.bellows.diagram.ui.category"
        description="Draws a wire from the selected node"/>
    <command id="dev.bellows.diagram.ui.disconnect" name="Disconnect" categoryId="dev.bellows.diagram.ui.category"
        description="Removes a wire of the selected node"/>
    <command id="dev.bellows.diagram.ui.ports" name="Switch On Port" categoryId="dev.bellows.diagram.ui.category"
        description="Lists the hidden ports of the selected node"/>
    <command id="dev.bellows.diagram.ui.open" name="Open Node" categoryId="dev.bellows.diagram.ui.category"
        description="Opens the file or the properties of the selected node"/>
    <command id="dev.bellows.diagram.ui.play" name="Play or Stop" categoryId="dev.bellows.diagram.ui.category"
        description="Plays the selected node"/>
    <command id="dev.bellows.diagram.ui.fit" name="Fit to Window" categoryId="dev.bellows.diagram.ui.category"
        description="Brings the selected nodes, or all, into view"/>
    <command id="dev.bellows.diagram.ui.zoomIn" name="Zoom In" categoryId="dev.bellows.diagram.ui.category"
        description="Shows the diagram larger"/>
    <command id="dev.bellows.diagram.ui.zoomOut" name="Zoom Out" categoryId="dev.bellows.diagram.ui.category"
        description="Shows the diagram smaller"/>
    <command id="dev.bellows.diagram.ui.arrange" name="Arrange Nodes" categoryId="dev.bellows.diagram.ui.category"
        description="Lays out the selected nodes, or all, from left to right"/>
    <command id="dev.bellows.diagram.ui.group" name="Group" categoryId="dev.bellows.diagram.ui.category"
        description="Puts a frame around the selected nodes"/>
    <command id="dev.bellows.diagram.ui.comment" name="Edit Comment" categoryId="dev.bellows.diagram.ui.category"
        description="Writes a note above the selected node"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="dev.bellows.diagram.ui.add" icon="icons/add.svg"/>
    <image commandId="dev.bellows.diagram.ui.fit" icon="icons/fit.svg"/>
    <image commandId="dev.bellows.diagram.ui.zoomIn" icon="icons/zoomIn.svg"/>
    <image commandId="dev.bellows.diagram.ui.zoomOut" icon="icons/zoomOut.svg"/>
    <image commandId="dev.bellows.diagram.ui.arrange" icon="icons/arrange.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="dev.bellows.diagram.ui.add" sequence="A" contextId="dev.bellows.diagram.ui.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.bellows.diagram.ui.connect" sequence="C" contextId="dev.bellows.diagram.ui.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.bellows.diagram.ui.disconnect" sequence="X" contextId="dev.bellows.diagram.ui.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.bellows.diagram.ui.ports" sequence="P" contextId="dev.bellows.diagram.ui.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.bellows.diagram.ui.open" sequence="CR" contextId="dev.bellows.diagram.ui.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.bellows.diagram.ui.play" sequence="SPACE" contextId="dev.bellows.diagram.ui.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.bellows.diagram.ui.fit" sequence="F" contextId="dev.bellows.diagram.ui.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.bellows.diagram.ui.zoomIn" sequence="=" contextId="dev.bellows.diagram.ui.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.bellows.diagram.ui.zoomIn" sequence="+" contextId="dev.bellows.diagram.ui.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.bellows.diagram.ui.zoomIn" sequence="NUMPAD_ADD" contextId="dev.bellows.diagram.ui.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.bellows.diagram.ui.zoomOut" sequence="-" contextId="dev.bellows.diagram.ui.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.bellows.diagram.ui.zoomOut" sequence="NUMPAD_SUBTRACT" contextId="dev.bellows.diagram.ui.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.bellows.diagram.ui.arrange" sequence="L" contextId="dev.bellows.diagram.ui.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.bellows.diagram.ui.group" sequence="G" contextId="dev.bellows.diagram.ui.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.bellows.diagram.ui.comment" sequence="N" contextId="dev.bellows.diagram.ui.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
</plugin>
