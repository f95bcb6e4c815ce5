# Every file in this folder is synthetic, and is written by benchmarks/PeatReport.Benchmarks.
format: 1
name: Synthetic Ridge Wind Farm
location: An invented upland, placed on the British National Grid for illustration
notice: Synthetic data. The terrain, probes, layout and observations are all invented, and describe no real place.
method: register
country: scotland
crs: EPSG:27700
revisions:
  - { id: A, date: 2026-03-02, description: First layout }
parameters:
  undrained_strength_kpa: 6
  cohesion_kpa: 4
  friction_angle_deg: 25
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
