<?xml version="1.0" encoding="ISO-8859-1"?>
<network xmlns="http://sndlib.zib.de/network" version="1.0">
 <networkStructure>
  <nodes coordinatesType="geographical">
   <node id="Évry"><coordinates><x>2.4</x><y>48.6</y></coordinates></node>
   <node id="Melun"><coordinates><x>2.7</x><y>48.5</y></coordinates></node>
   <node id="R&amp;D"><coordinates><x>2.6</x><y>48.8</y></coordinates></node>
  </nodes>
  <links>
   <link id="L1"><source>Évry</source><target>Melun</target></link>
   <link id="L3"><source>Melun</source><target>R&amp;D</target></link>
   <link id="L4"><source>R&amp;D</source><target>Évry</target></link>
  </links>
 </networkStructure>
 <demands>
  <demand id="D1"><source>Évry</source><target>Melun</target><demandValue> 25.0 </demandValue></demand>
  <demand id="D2"><source>Évry</source><target>Melun</target><demandValue>10.0</demandValue></demand>
  <demand id="D4"><source>R&amp;D</source><target>Melun</target><demandValue>0.5</demandValue></demand>
 </demands>
</network>
