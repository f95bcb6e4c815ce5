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
