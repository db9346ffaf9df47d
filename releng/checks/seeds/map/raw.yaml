# Simulated
image: map.pgm
resolution: 0.05
origin: [0, 0, 0]
negate: 0
mode: trinary
occupied_thresh: 0.65
free_thresh: 0.2
---image
P5 2 2 126
 ~~!
