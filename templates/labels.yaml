# Short words for figures, plans and the page. A site's copy needs only the keys that it changes.
# A word in braces is filled in by the program.

document_title: "{name}: Peat Stability Report, revision {revision}"
header_left: "{name}"
header_right: Peat Stability Report
footer_left: "Revision {revision}, {date}"
footer_left_with_firm: "{firm} · Revision {revision}, {date}"
page_of: "Page {page} of {pages}"
page_reference: "(page {page})"
continued: (continued)
contents: Contents

section: "Section {number}"
appendix: "Appendix {number}"
table: "Table {number}"
figure: "Figure {number}"
photograph: "Photograph {number}"
equation: "Equation {number}"

and: and
others: "{count} others"

kind_turbine: Turbine
kind_hardstand: Hardstand
kind_track: Track
kind_cable: Cable
kind_substation: Substation
kind_compound: Compound
kind_met_mast: Met mast
kind_borrow_pit: Borrow pit
kind_deposition_area: Deposition area
kind_other: Other works

case_undrained: Undrained
case_undrained_surcharged: Undrained with surcharge
case_drained: Drained
case_drained_surcharged: Drained with surcharge

class_not_surveyed: Not surveyed
class_no_peat: No peat
class_level: Level ground
class_acceptable: Acceptable
class_no_slope: No slope recorded
class_marginal: Marginal
class_unstable: Unstable
depth_between: "{from}–{to}"
depth_over: "Over {from}"

gap_not_surveyed: probes
gap_no_slope: the slope of the ground
gap_no_watercourse: the distance to water
gap_no_observations: walkover observations

axis_depth: Peat depth (m)
axis_probes: Number of probes
axis_strength: Undrained shear strength (kPa)
axis_vane_depth: Depth below ground (m)
axis_water_level: Water level (% of peat depth)
axis_lowest_fos: Lowest factor of safety
chart_design_strength: "Design value, {value} kPa"
chart_derrybrien: "Derrybrien 2003, {value} kPa"
chart_required: "Required, {value}"

legend_layout: Layout
legend_depth: Peat depth at probes, m (number of probes)
legend_fos: Factor of safety at probes (number of probes)
legend_no_peat: No peat
legend_level: Level ground, no driving force
legend_acceptable: "Acceptable, {required} or more"
legend_no_slope: No slope recorded, not analysed
legend_marginal: "Marginal, 1 to under {required}"
legend_unstable: Unstable, under 1
note_depth: Depths are printed where there is room, deepest first. The figure after an element’s name is its greatest depth.
note_fos: Factors are printed where there is room, lowest first. The figure after an element’s name is its lowest factor.
note_between_probes: Blank ground is not surveyed. A symbol describes its probe only.
note_two_parts: The site is drawn in two parts, which overlap.
note_not_drawn: "Not drawn, as no position is given: {names}."
plan_not_surveyed: "{name} (not surveyed)"
plan_north: N
plan_scale: "Scale 1:{scale} at {paper}"
plan_revision: "Revision {revision}, {date}"

workflow_desk: Desk study
workflow_desk_detail: Soils, geology, drainage, land use and the record of past failures
workflow_field: Site survey
workflow_field_detail: Walkover, peat depth, slope and strength at the works
workflow_analysis: Stability analysis
workflow_analysis_detail: Factor of safety, undrained and drained, with and without a surcharge
workflow_risk: Risk assessment
workflow_risk_detail: The likelihood of a failure at each element, and what it would harm
workflow_controls: Controls
workflow_controls_detail: Mitigation, supervision and monitoring to match the risk that remains
workflow_loop: Where the risk is too high, or an element moves, survey and assess the new position

forces_peat: Peat
forces_subsoil: Mineral soil or rock
forces_water: Water table
forces_slip: Slip surface at the base of the peat
forces_surcharge: Surcharge
forces_weight: Weight
forces_resistance: Shear resistance
forces_driving: Driving force
