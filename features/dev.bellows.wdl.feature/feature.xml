<?xml version="1.0" encoding="UTF-8"?>
<feature id="dev.bellows.wdl.feature" label="Bellows WDL" version="0.1.0.qualifier" provider-name="Bellows">
  <description>Checks, browses and maps the text adventures of chiventure.</description>
  <plugin id="dev.bellows.wdl" version="0.0.0"/>
  <plugin id="dev.bellows.wdl.ui" version="0.0.0"/>
</feature>
