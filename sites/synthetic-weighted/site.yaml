# Every file in this folder is synthetic, and is written by benchmarks/PeatReport.Benchmarks.
format: 1
name: Synthetic Ridge Wind Farm
location: An invented upland, placed on the British National Grid for illustration
notice: Synthetic data. The terrain, probes, layout and observations are all invented, and describe no real place.
method: weighted
country: scotland
crs: EPSG:27700
revisions:
  - { id: A, date: 2026-03-02, description: First layout }
parameters:
  undrained_strength_kpa: 6
  cohesion_kpa: 4
  friction_angle_deg: 25
floating_track: { fill_depth_m: 0.6, fill_unit_weight_kn_m3: 18, axle_load_t: 12, spread_length_m: 4 }
parameter_sets:
  - { name: Lower bound, undrained_strength_kpa: 5, cohesion_kpa: 2 }
  - { name: Upper bound, undrained_strength_kpa: 10, cohesion_kpa: 5 }
