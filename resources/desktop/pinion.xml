<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-pinion">
    <comment>Pinion document</comment>
    <sub-class-of type="application/zip"/>
    <icon name="pinion"/>
    <glob pattern="*.pinion"/>
  </mime-type>
</mime-info>
