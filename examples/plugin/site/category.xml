<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.example.ringing.feature">
    <category name="ringing"/>
  </feature>
  <category-def name="ringing" label="Examples for Bellows"/>
</site>
