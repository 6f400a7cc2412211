<?xml version="1.0" encoding="UTF-8"?>
<feature id="dev.bellows.feature" label="Bellows" version="0.1.0.qualifier" provider-name="Bellows">
  <description>An IDE for Arma Reforger and DayZ mods.</description>
  <includes id="dev.bellows.platform.feature" version="0.0.0"/>
  <plugin id="dev.bellows.api" version="0.0.0"/>
  <plugin id="dev.bellows.core" version="0.0.0"/>
  <plugin id="dev.bellows.resource" version="0.0.0"/>
  <plugin id="dev.bellows.model" version="0.0.0"/>
  <plugin id="dev.bellows.script" version="0.0.0"/>
  <plugin id="dev.bellows.script.runtime" version="0.0.0"/>
  <plugin id="dev.bellows.script.runtime.ui" version="0.0.0"/>
  <plugin id="dev.bellows.script.ide" version="0.0.0"/>
  <plugin id="dev.bellows.audio" version="0.0.0"/>
  <plugin id="dev.bellows.audio.engine" version="0.0.0"/>
  <plugin id="dev.bellows.audio.device" version="0.0.0"/>
  <plugin id="dev.bellows.json" version="0.0.0"/>
  <plugin id="dev.bellows.checks" version="0.0.0"/>
  <plugin id="dev.bellows.cli" version="0.0.0"/>
  <plugin id="dev.bellows.ui" version="0.0.0"/>
  <plugin id="dev.bellows.diagram" version="0.0.0"/>
  <plugin id="dev.bellows.plugins.ui" version="0.0.0"/>
  <plugin id="dev.bellows.diagram.ui" version="0.0.0"/>
  <plugin id="dev.bellows.script.ui" version="0.0.0"/>
  <plugin id="dev.bellows.json.ui" version="0.0.0"/>
  <plugin id="dev.bellows.audio.ui" version="0.0.0"/>
  <plugin id="dev.bellows.tasks" version="0.0.0"/>
  <plugin id="dev.bellows.tasks.runtime" version="0.0.0"/>
  <plugin id="dev.bellows.tasks.ui" version="0.0.0"/>
</feature>
