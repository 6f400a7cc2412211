<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.example.ringing.feature" label="Ringing" version="1.0.0.qualifier">
  <description>A script rule and a ring modulator for Bellows.</description>
  <plugin id="org.example.ringing" version="0.0.0"/>
</feature>
