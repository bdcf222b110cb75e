<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-amoebots">
    <comment>Amoebot structure</comment>
    <sub-class-of type="text/plain"/>
    <icon name="amoeboscope"/>
    <glob pattern="*.amoebots"/>
  </mime-type>
</mime-info>
