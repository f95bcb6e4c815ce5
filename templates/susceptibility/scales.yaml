# The scales of the susceptibility method. The report prints the ones that were used.
# A factor scores from 0 to 3: by a class under values, or by a measurement under steps, of which the first that holds applies.

factors:
  slope:
    title: Slope
    unit: °
    steps: [{ over: 5, score: 3 }, { over: 2.5, score: 1 }, { score: 0 }]
  depth:
    title: Peat depth
    unit: m
    steps: [{ over: 1.5, score: 1 }, { at_least: 0.5, score: 3 }, { score: 0 }]
  substrate:
    title: Substrate
    values: { clay: 3, iron pan: 3, unknown: 2, granular: 1, bedrock: 1 }
  geomorphology:
    title: Geomorphology
    values: { incipient instability: 3, pipes: 3, flush: 3, pools: 2, planar: 2, between outcrops: 1, slightly eroded: 1, heavily eroded: 0 }
  drains:
    title: Drains
    unit: °          # between a drain and the contour
    values: { none: 0 }
    steps: [{ over: 60, score: 1 }, { at_least: 15, score: 2 }, { score: 3 }]
  curvature:
    title: Curvature
    unit: per m      # down the slope; convex is positive
    values: { rectilinear: 3, convex: 2, concave: 1 }
    steps: [{ over: 0.001, score: 2 }, { at_least: -0.001, score: 3 }, { score: 1 }]
  forestry:
    title: Forestry
    values: { "felled, rows oblique": 3, "felled, rows downslope": 2, "standing, rows oblique": 2, "standing, rows downslope": 1, none: 0 }
  land_use:
    title: Land use
    values: { machine cutting: 3, quarrying: 2, deep burn: 2, hand cutting: 1, shallow burn: 1, grazing: 0 }

# A drain is scored this far to either side.
drain_reach_m: 25

# Curvature and contours are taken from the terrain averaged over cells of about this size.
landform_cell_m: 25

# From the sum of the scores. The first is likelihood 1, and the last 5.
likelihoods:
  - { name: Very Low, from: 0, to: 7 }
  - { name: Low, from: 8, to: 12 }
  - { name: Moderate, from: 13, to: 17 }
  - { name: High, from: 18, to: 21 }
  - { name: Very High, from: 22, to: 24 }

# Works on this likelihood or worse make a source zone. Ground below the required factor of safety counts as this at least.
source_likelihood: 3

# Where each zone of a runout ends, and the share of recorded slides that reach it (Mills, 2002).
zones:
  - { to_m: 50, reach_percent: 100 }
  - { to_m: 100, reach_percent: 87 }
  - { to_m: 250, reach_percent: 56 }
  - { to_m: 500, reach_percent: 44 }

# Debris no thicker than this stalls.
stall_m: 0.2

works_consequence: 5

# Risk is likelihood × consequence.
ratings:
  - { rating: Negligible, from: 1, to: 4 }
  - { rating: Low, from: 5, to: 10 }
  - { rating: Medium, from: 11, to: 16 }
  - { rating: High, from: 17, to: 25 }
