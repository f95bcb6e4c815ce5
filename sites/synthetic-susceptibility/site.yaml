# Every file in this folder is synthetic, and is written by benchmarks/PeatReport.Benchmarks.
format: 1
name: Synthetic Ridge Wind Farm
location: An invented upland, placed on the British National Grid for illustration
notice: Synthetic data. The terrain, probes, layout and observations are all invented, and describe no real place.
method: susceptibility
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
materials:
  till: { title: Glacial till, unit_weight_kn_m3: 20, undrained_strength_kpa: 60, cohesion_kpa: 3, friction_angle_deg: 32 }
sections:
  - id: Borrow pit berm
    element: Borrow pit
    berm: { height_m: 3, crest_m: 4, inner_deg: 60, outer_deg: 34, peat_m: 0.75, subsoil_m: 1.25, freeboard_m: 0.5, crest_load_kpa: 10 }
  - id: T2 cut
    element: T2 hardstand
    base_m: -3
    layers:
      - { material: intact_peat, top: [[0, 0], [8, 0], [17, 4], [32, 5.5]] }
      - { material: till, top: [[0, 0], [8, 0], [15.2, 3.2], [32, 4.7]] }
      - { material: bedrock, top: [[0, -1.5], [32, 1]] }
    water: [[0, 0], [8, 0], [17, 2.5], [32, 5]]
susceptibility:
  defaults: { substrate: granular, geomorphology: planar, forestry: none, land_use: grazing }
  watercourse_consequence: 3
maps:
  Bedrock geology: { credit: Synthetic data }
  Landslide susceptibility: { credit: Synthetic data }
  Designations: { title: Designated sites, attribute: name, credit: Synthetic data }
rainfall:
  station: Synthetic Ridge (invented)
  stop_limits:
    - { mm: 10, hours: 1 }
    - { mm: 25, hours: 24 }
    - { mm: 80, days: 7 }
surveys:
  - { name: Probing, file: probes.csv, from: 2025-09-08, to: 2025-09-19, by: A synthetic surveyor }
  - { name: Walkover, from: 2025-10-06, by: A synthetic engineer }
management:
  verges: { width_m: 2, depth_m: 0.5 }
document:
  number: SYN-001-R01
  label: Appendix 8-1
  survey_report: { number: SYN-001-R02, label: Appendix 8-2 }
  management_plan: { number: SYN-001-R03, label: Appendix 8-3 }
  competence: Nobody wrote or checked this report, since its site is synthetic.
  authors:
    - { name: A synthetic author, role: Geotechnical engineer, qualifications: None, experience: This row only shows where an author's experience goes. }
  number_prefix: A8.1
  max_part_mb: 1.5
