<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-cuelane">
    <comment>Cuelane project</comment>
    <sub-class-of type="application/json"/>
    <icon name="cuelane"/>
    <glob pattern="*.cuelane"/>
  </mime-type>
</mime-info>
