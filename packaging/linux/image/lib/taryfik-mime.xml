<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-taryfik">
    <comment>Taryfik case</comment>
    <comment xml:lang="pl">Sprawa programu Taryfik</comment>
    <icon name="taryfik"/>
    <glob pattern="*.taryfik"/>
  </mime-type>
</mime-info>
