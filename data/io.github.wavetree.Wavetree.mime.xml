<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-wavetree">
    <comment>Wavetree network</comment>
    <comment xml:lang="fr">Réseau Wavetree</comment>
    <sub-class-of type="application/json"/>
    <icon name="io.github.wavetree.Wavetree"/>
    <glob pattern="*.wavetree"/>
    <magic>
      <match type="string" offset="0:16" value='"format": "wavetree"'/>
    </magic>
  </mime-type>
</mime-info>
