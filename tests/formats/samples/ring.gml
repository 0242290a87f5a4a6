Creator "A drawing program"
Version 2.2
# A comment.
graph
[
  label "Ring"
  node
  [
    id "a"
    label "&Eacute;vry"
    Latitude "48.6"
    Longitude 2.4
  ]
  node [ id 1 label "Melun" Latitude 48.5 Longitude 2.7 note "rack [2] #5 &quot;old&quot;" ]
  node [ id 2 label "R&D" Latitude 48.8 Longitude 2.6 graphics [ x 1.0 y 2.0 fill "#ff0000" ] ]
  edge [ source "a" target 1 km 40.5 ]
  edge [ source 1 target 2 km 12 ]
  edge [ source 2 target "a" km 30 ]
]
