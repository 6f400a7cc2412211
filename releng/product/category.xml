<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="dev.bellows.feature">
    <category name="bellows"/>
  </feature>
  <feature id="dev.bellows.wdl.feature">
    <category name="bellows"/>
  </feature>
  <category-def name="bellows" label="Bellows"/>
</site>
