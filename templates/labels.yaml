# Short words for figures, plans and the page. A site's copy needs only the keys that it changes.
# A word in braces is filled in by the program.

document_title: "{name}: {title}, revision {revision}"
header_left: "{name}"
header_right: "{title}"
footer_left: "Revision {revision}, {date}"
footer_left_with_firm: "{firm} · Revision {revision}, {date}"
draft: "DRAFT: this differs from revision {revision} as issued"
page_of: "Page {page} of {pages}"
part_of: "{text} (part {part} of {parts})"
drawing_number: "Drawing {number}"
led_by: "{lead} · {text}"
page_reference: "(page {page})"
continued: (continued)
contents: Contents

title_survey_report: Peat Survey Report
title_management_plan: Peat Management Plan

section: "Section {number}"
appendix: "Appendix {number}"
table: "Table {number}"
figure: "Figure {number}"
photograph: "Photograph {number}"
equation: "Equation {number}"

and: and
others: "{count} others"
count_none: "no"
range: "{from} to {to}"

works_both: "{names} with its hardstand and spur"
works_both_several: "{names} with their hardstands and spurs"
works_hardstand: "{names} with its hardstand"
works_hardstand_several: "{names} with their hardstands"
works_spur: "{names} with its spur"
works_spur_several: "{names} with their spurs"

rating_high: High
rating_at_least_medium: At least Medium
rating_medium: Medium
rating_low: Low
rating_negligible: Negligible
rating_unrated: Not rated
rating_no_peat: No peat

test_moisture_percent: Moisture content (%)
test_loss_on_ignition_percent: Loss on ignition (%)
test_bulk_density_g_cm3: Bulk density (g/cm³)
test_dry_density_g_cm3: Dry density (g/cm³)
test_carbon_percent: Carbon (%)
test_ph: pH
soil_acrotelm: Acrotelm
soil_catotelm: Catotelm
soil_mineral: Mineral soil

regulator_ireland: Inland Fisheries Ireland
regulator_scotland: the Scottish Environment Protection Agency
regulator_england: the Environment Agency
regulator_wales: Natural Resources Wales
regulator_northern_ireland: the Northern Ireland Environment Agency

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
case_own_load: Under its own load
class_not_surveyed: Not surveyed
class_no_peat: No peat
class_level: Level ground
class_acceptable: Acceptable
class_no_slope: Slope unknown
class_marginal: Marginal
class_unstable: Unstable
band_between: "{from}–{to}"
band_over: "Over {from}"

gap_not_surveyed: probes
gap_partly_surveyed: probes over the rest of it
gap_no_reading: a probe on its ground
gap_depth_not_proven: the full depth of the peat
gap_factor_not_recorded: a record of every risk factor
gap_no_slope: the slope of the ground
gap_coarse_terrain: a terrain model fine enough to show its slope
gap_unfit_terrain: a terrain model fit to show its slope
gap_untested_strength: tests that show its design strength
gap_strength_below_scale: a measurement of peat that was too weak for the vane
gap_construction_not_stated: a stated construction, founded or floating
gap_nothing_retains: a section through what retains its peat
gap_stale_observations: a walkover of its present position
gap_no_watercourse: the distance to water
gap_no_observations: walkover observations
gap_not_scored: a likelihood for all the ground under it
gap_runout_unknown: terrain for the whole of its runout
gap_no_receptors: a map of the water that a slide could reach

origin_not_recorded: Not recorded
origin_score: Scored
origin_class: Observed
origin_measurement: Measured
origin_calculation: Calculated
origin_terrain: Terrain
origin_map: Map
origin_layout: Layout

material_topsoil: Topsoil
material_made_ground: Made ground
material_peat: Peat
material_clay: Clay
material_silt: Silt
material_sand: Sand
material_gravel: Gravel
material_granular: Granular soil
material_till: Glacial till
material_weathered_rock: Weathered rock
material_rock: Rock
material_unknown: Not classed
log_depth: Depth
log_legend: Legend
log_description: Description
log_humification: Decay
log_von_post: Von Post
log_tests: Samples and tests
log_water: Water
log_gap: Not logged.
log_end: "End of log at {depth} m."
log_vane: "Vane {values} kPa"
log_strike: "Struck at {depth}"
log_rise: "Struck at {depth}, rose to {level}"

check_fill_down: A parameter dragged down its column
check_bold_override: A less cautious local value with no reason
check_stray_position: A probe or an element far from all else
check_probes_disagree: Probes at one place that disagree
check_depth_out_of_line: A depth out of line with its neighbours
check_depth_lower_bound: A probe that did not reach the base
check_slope_disagrees: A measured slope far from the terrain’s
check_coarse_terrain: A terrain model that is too coarse
check_surface_model: A surface model in place of the ground
check_terrain_zeros: Blocks of zeros in the terrain
check_terrain_whole_metres: Terrain heights in whole metres
check_strength_above_vane: A design strength above a vane reading
check_outside_published_range: A parameter outside the published range
check_score_contradicts_value: A score that contradicts its value
check_distance_contradicts_map: A typed distance that contradicts the map
check_risk_rises: A risk that rises after controls
check_falls_without_control: A risk that falls with no control measure
check_no_specific_control: Medium or High with no specific control
check_observation_contradicts_failures: An observation that a known failure contradicts
check_observation_denies_feature: An observation that a mapped feature or the substrate contradicts
check_works_in_buffer: Works inside a safety buffer
check_storage_in_restriction: Storage inside a stockpile restriction
check_storage_on_slope: Storage on more than 3°
check_track_not_joined: A track that does not join the works
check_works_overlap: Works that overlap
check_works_in_watercourse: Works in a watercourse
check_failure_near_works: A known failure near the works
check_crack_near_works: A crack near the works
check_storage_by_water: Storage near a watercourse
check_high_likelihood: Works where a slide is highly likely
check_relaxed_rule: A rule that is less cautious than usual
check_section_too_narrow: A slope section too narrow for its critical circle
check_element_coverage: Fewer probes than usual at an element
check_site_coverage: Fewer probes than usual over the site
check_guide_element: One of the guide’s five elements not met

receptor: Unnamed receptor
receptor_kind: receptor
receptor_unnamed: "an unnamed {kind}"
place_at: "at {element}"
place_near: "{metres} m {direction} of {element}"
place_grid: "at {easting} E, {northing} N"
place_elsewhere: elsewhere
path_full_length: At its full length
path_watercourse: At open water
path_barrier: At a barrier
path_hollow: In a hollow
path_level: On level ground
path_off_terrain: Off the terrain
path_drawn: As drawn

axis_depth: Peat depth (m)
axis_probes: Number of probes
axis_strength: Undrained shear strength (kPa)
axis_vane_depth: Depth below ground (m)
axis_water_level: Water level (% of peat depth)
axis_lowest_fos: Lowest factor of safety
axis_level: Level (m)
axis_distance: Distance (m)
axis_risk: Risk
axis_runout: Runout zone (m)
axis_reach: Slides that reach it (%)
axis_lag: Distance between probes (m)
axis_semivariance: Semivariance (m²)
chart_variogram_pairs: Pairs of probes
chart_variogram_spherical: Spherical model
chart_variogram_exponential: Exponential model
interpolation_idw: Inverse distance weighting
interpolation_natural_neighbour: Natural neighbour interpolation
interpolation_kriging: Ordinary kriging
chart_design_strength: "Design value, {value} kPa"
chart_derrybrien: "Derrybrien 2003, {value} kPa"
chart_required: "Required, {value}"

legend_layout: Layout
legend_depth: Peat depth at probes, m (number of probes)
legend_fos: Factor of safety at probes (number of probes)
legend_depth_alone: Peat depth at probes, m
legend_fos_alone: Factor of safety at probes
legend_phases: Phases of survey (number of probes)
legend_ratings: Residual risk
legend_scores: Score
legend_depth_grid: Interpolated peat depth, m
legend_fos_grid: Factor of safety
legend_slope: Slope, degrees
legend_restricted: Buffers and restrictions
legend_map: Map
legend_contours: "Contours, every {interval} m"
legend_local_contours: Contours, m AOD
legend_watercourse: Watercourse
legend_watercourse_buffer: "Within {width} m of a watercourse"
legend_boundary: Site boundary
legend_chainage: Start of a section, with its chainage in m
legend_safety_buffer: "Safety buffer: no works, no storage"
legend_stockpile: "Stockpile restriction: no storage"
legend_probe: Probe
legend_other_probe: Other probes
legend_off_site: Not surveyed, or outside the site
legend_outside: Outside the site, not assessed
legend_no_terrain: No terrain model
legend_local_patch: "Local patch, under {area} m²"
legend_storage: Allowable height of stored peat, m
legend_storage_none: "None: falls short with no load"
note_storage: Heights are from interpolated depths. No storage is permitted on restricted ground.
legend_depth_error: Standard error of the depth, m
note_depth_error: The error follows from the spacing of the probes and the variogram. It does not show where a pocket of deep peat was missed.
legend_not_rated: Not rated
legend_first_order: Constraints
legend_second_order: To be avoided where practicable
constraint_safety_buffer: Safety buffer
constraint_drawn_restriction: Ruled out by the engineer
constraint_instability: Near a failure, crack, pipe or flush
constraint_receptor: A receptor
constraint_watercourse_buffer: "Within {width} m of a watercourse"
constraint_outside_boundary: Outside the site
constraint_unsurveyed: Not surveyed, or no slope
constraint_stockpile_restriction: "Stockpile restriction: no storage"
constraint_deep_peat: "Peat over {depth} m deep"
note_constraints: Ground with no constraint still needs probing and assessing before works are placed on it. Only peat, water, mapped receptors and the boundary are considered.
legend_burst: Bog burst screening
legend_burst_prone: "Over {depth} m deep, and fails under the surcharge at {strength} kPa"
legend_burst_other: Other surveyed ground
legend_burst_probe: Probes in such peat
legend_slide_path: Path of a slide from the works
note_burst: The screening identifies susceptible ground, and is not a prediction of failure.
legend_no_peat: No peat
legend_level: Level ground, no driving force
legend_acceptable: "Acceptable, {required} or more"
legend_sound: "Acceptable, {from} to {to}"
legend_sound_over: "Acceptable, {from} or more"
legend_no_slope: Slope unknown, not analysed
legend_marginal: "Marginal, 1 to under {required}"
legend_unstable: Unstable, under 1
legend_coverage: Additional probing (number of points)
legend_to_probe: At the works
legend_to_probe_site: On the 100 m grid
legend_logs: Ground investigation
legend_log: Logged, with no peat
legend_log_peat: Logged, with peat
legend_log_untested: No strata recorded
legend_piezometric: Piezometric line
legend_slip: "{case} slip surface, F = {fos}"
legend_subject: This element
legend_subject_assumed: This element, at an assumed size
legend_restricted_ground: Restricted ground
legend_score: "{factor}, by score"
legend_no_data: No data
legend_not_scored: "Not scored: not surveyed, or no slope"
legend_drain: Drain
legend_likelihood: Likelihood (sum of scores)
legend_receptors: Receptors
legend_consequence: "Consequence {value}"
legend_runout: Source zones and runout
legend_source: Source zone
legend_zone: "Runout, {band} m"
legend_stalled: Path beyond the zone where debris stalls
legend_barrier: Barrier
legend_off_terrain: Runout leaves the terrain; what lies beyond is not known
note_watercourse_consequence: "A watercourse has a consequence of {value} unless the report lists another."
note_runout: Runout is traced from the works only, and not from natural slopes.
note_element_slope: The figure after an element’s name is its steepest slope.
note_element_depth: The figure after an element’s name is its greatest depth.
note_element_fos: The figure after a name is the lowest factor of safety on and around that element, which may not be the one that governs it.
note_probes_only: Blank ground is not surveyed. A symbol describes its probe only; values are printed where there is room, the worst first.
note_interpolated: Between probes the depth is interpolated, not measured.
note_interpolated_alone: Between probes the depth is interpolated, not measured. Around a probe that stands alone, the colour only repeats its depth.
note_two_parts: The site is drawn in two parts, which overlap.
note_beyond: "Beyond this sheet, wholly or in part: {names}."
note_probes_beyond: "Probes beyond this sheet: {count}."
note_ratings: Ratings are after controls. Tracks and cables are coloured by section, and named with their worst.
note_scores: A higher score is more adverse. A factor that scores alike everywhere is not drawn.
note_detail: The ground is coloured by the lowest factor of safety of the four cases. F after a name is the factor that governs that element.
note_strip: Ground with no probe or colour has not been surveyed.
detail_title: "{name}: {rating}"
detail_title_other: "{name} ({other}: {rating})"
strip_title: "{name}, chainage {from} to {to} m"
note_not_drawn: "Not drawn, as no position is given: {names}."
plan_not_surveyed: "{name} (not surveyed)"
plan_north: N
plan_scale: "Scale 1:{scale} at {paper}"
plan_revision: "Revision {revision}, {date}"

changes_title: "{name}: changes from revision {before} to {after}"
changes_header: Record of changes
changes_footer: "Revision {before} to revision {after}"
changes_cover: Cover
changes_before: Before
changes_after: After
changes_absent: (not in this version)
changes_reduced: (reduced, so not at its stated scale)
change_added: Added
change_removed: Removed
change_moved: Moved
change_changed: Changed
setting_method: risk method
setting_crs: coordinate system
setting_undrained_strength_kpa: undrained strength (kPa)
setting_cohesion_kpa: effective cohesion (kPa)
setting_friction_angle_deg: angle of friction (°)
setting_peat_unit_weight_kn_m3: unit weight of peat (kN/m³)
setting_water_unit_weight_kn_m3: unit weight of water (kN/m³)
setting_surcharge_kpa: surcharge (kPa)
setting_water_level: water level (fraction of depth)
setting_required_fos: required factor of safety
setting_reach_m: width of ground around a footprint (m)
setting_named_reach_m: reach of a probe that names an element (m)
setting_section_m: length of a route’s sections (m)
setting_line_width_m: assumed width of a line (m)
setting_max_distance_m: limit of interpolation (m)
setting_evidence_m: greatest distance from a reading (m)
setting_thin_soil_m: limit of thin soil (m)
setting_local_patch_m2: limit of a local patch (m²)
setting_fall_line_m: distance searched along the fall line (m)
setting_water_rise_m: height of water that a slide can reach (m)
setting_runout_m: length of a slide’s path (m)
setting_runout_margin_m: margin beside a slide’s path (m)
setting_look_ahead_m: width of hollow that a slide crosses (m)
setting_burst_depth_m: depth screened for bog bursts (m)
setting_burst_strength_kpa: strength screened for bog bursts (kPa)
setting_parameter_sets: list of other parameters compared
setting_interpolation: method of interpolation
setting_cell_m: size of a grid cell (m)
setting_idw: inverse distance
setting_natural_neighbour: natural neighbour
setting_kriging: ordinary kriging
quantity_section_fos: Factor of safety
quantity_founding_depth_m: Founding depth (m)
quantity_excavated_m3: Excavated volume (m³)
quantity_capacity_m3: Storage capacity (m³)
verdict_acceptable: Acceptable
verdict_conditional: Conditional
verdict_unacceptable: Unacceptable
verdict_incomplete: Incomplete
verdict_no_peat: No peat
direction_0: north
direction_45: north-east
direction_90: east
direction_135: south-east
direction_180: south
direction_225: south-west
direction_270: west
direction_315: north-west
legend_unmoved: Not moved
legend_old_position: "Before (revision {revision})"
legend_new_position: "After (revision {revision})"
legend_move: Movement
note_change_plan: Restricted areas are those of the later version. This plan does not show which ground is surveyed.

suggestions_title: "{name}: suggestions for the layout of revision {revision}"
suggestions_header: Suggestions for the layout
suggestions_footer: "From revision {revision}. Places to probe and walk, not a design"
legend_suggested: Suggestions
legend_former: Where it is now
legend_footprint: Footprint, as assessed
legend_suggested_move: Suggested move
legend_store: Place to store peat
legend_this_track: This track, as assessed
legend_positions: "With {name} centred here"
position_much_less: "{rating}; over 20% less peat"
position_less: "{rating}; 5–20% less peat"
position_same: "{rating}; much the same peat"
position_more: "{rating}; more peat"
position_constraint: Barred by a constraint
position_evidence: Too little is known
position_other_works: Barred by other works
position_knock_on: A part of it, or its track, would be worse
position_spacing: Too near a turbine or met mast
position_access: Too far from its track
encroachment_safety_buffer: a safety buffer
encroachment_drawn_restriction: ground that the engineer has ruled out
encroachment_failure: the ground around a known failure
encroachment_crack: the ground around a crack
encroachment_pipe: the ground around a pipe
encroachment_flush: the ground around a flush
encroachment_receptor: a receptor
encroachment_watercourse_buffer: a watercourse’s buffer
encroachment_outside_boundary: ground outside the boundary
encroachment_unsurveyed: unsurveyed ground
encroachment_stockpile_restriction: a stockpile restriction
encroachment_deep_peat: peat too deep to store on
encroachment_above_receptor: ground above a house or a water supply
encroachment_crossing: a watercourse crossing
legend_route_ground: Ground for this track
route_open: "Peat {band} m"
route_short: Would fall short
route_water: To be crossed squarely
feature_crack: Crack
feature_pipe: Pipe
feature_flush: Flush or spring
feature_pool: Pool
feature_hag: Hag
feature_gully: Gully
feature_drain: Drain
feature_cutting: Peat cutting
feature_outcrop: Rock outcrop
map_unnamed: Unclassed features
photo_key: "Ph {number}"
axis_month: Month
axis_rain: Rainfall (mm)
axis_humification: Humification (von Post)
axis_chainage: Chainage (m)
axis_section_peat: Peat (m)
axis_section_fos: F
chart_mean: Mean
chart_wettest: Wettest on record
chart_range: Range logged
legend_site: The site
legend_probed: Ground probed
legend_route: Track or cable
legend_town: Town
legend_large_town: Town of over 20,000 people
legend_county: County or council boundary
legend_national: National border
legend_sea: Sea
legend_other_classes: Smaller classes
legend_failures: Known failures
legend_failure: Recorded failure
legend_failure_rings: Distance from the works
legend_features: Walkover
legend_photo: Photograph
legend_centre_fos: F on the centre line
legend_section_fos: Governing F of a section
legend_not_known: Not known
note_atlas: "Coast and borders: Natural Earth, drawn for a much smaller scale. Towns: GeoNames (CC BY 4.0)."
note_inset: "Inset: Natural Earth."
note_by_coast: The coast is drawn too coarsely to show where the site lies in relation to it.
note_credit: "Source: {credit}"
note_no_credit: Source not stated.
note_failures: Unrecorded failures may also have occurred.
note_features: Features are as recorded on the walkover, which may not have covered all the ground.
note_view: "Looking {direction}. Slopes are shaded, and turbines are not to scale."
note_view_stretched: "Looking {direction}, with heights exaggerated {times} times. Slopes are shaded, and turbines are not to scale."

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

# The management plan.
legend_hauls: Haul (m³)
legend_reuse: Reuse and storage
legend_barred: No peat to be placed
note_hauls: An arrow joins the middle of an excavation to the middle of the place that takes its peat. The peat itself goes by the tracks. Only the larger hauls are drawn.
note_reuse: Verges are drawn wider than they are. The figure after a name is the volume placed there.
reuse_verge: Track verges
reuse_batter: Batters of structures
reuse_reinstatement: Temporary works
reuse_store: Stores and borrow pits
placed_verge: in track verges
placed_batter: on the batters of structures
placed_reinstatement: back in temporary works
placed_store: in stores or borrow pits
bar_not_surveyed: its ground is not fully surveyed
bar_not_retained: no berm has been designed to retain it
bar_high_risk: the stability report rates it High
bar_deep_peat: it lies on more than 2 m of peat
bar_above_receptor: a slide from it could reach a dwelling or a water supply
plural_turbine: turbine bases
plural_hardstand: hardstands
plural_track: tracks
plural_cable: cable trenches
plural_substation: substations
plural_compound: compounds
plural_met_mast: met masts
plural_borrow_pit: borrow pits
plural_deposition_area: deposition areas
plural_other: other works
section_subsoil: Subsoil or rock
section_peat: Peat in place
section_stone: Stone
section_placed: Reused peat
dimension_track: "Track {metres} m"
dimension_peat: "{metres} m"
dimension_verge: "Verge {metres} m"
dimension_verge_depth: "{metres} m"
dimension_placed: "{metres} m"
dimension_side: "{metres} m"
calculator_site_depth_m: Average depth of peat at the site (m)
calculator_carbon_percent: Carbon content of dry peat (% by weight)
calculator_dry_density_g_cm3: Dry bulk density (g/cm³)
calculator_ph: Soil pH
calculator_borrow_pit_count: Number of borrow pits
calculator_borrow_pit_length_m: Average length of borrow pits (m)
calculator_borrow_pit_width_m: Average width of borrow pits (m)
calculator_borrow_pit_depth_m: Average depth of peat removed from borrow pits (m)
calculator_turbine_count: Number of turbines
calculator_turbine_length_m: Average length of turbine foundations (m)
calculator_turbine_width_m: Average width of turbine foundations (m)
calculator_turbine_depth_m: Average depth of peat removed from turbine foundations (m)
calculator_hardstand_count: Number of hardstands
calculator_hardstand_length_m: Average length of hardstands (m)
calculator_hardstand_width_m: Average width of hardstands (m)
calculator_hardstand_depth_m: Average depth of peat removed from hardstands (m)
calculator_track_length_m: Total length of access track (m)
calculator_floating_length_m: Length of floating road (m)
calculator_floating_width_m: Width of floating road (m)
calculator_founded_length_m: Length of excavated road (m)
calculator_founded_width_m: Width of excavated road (m)
calculator_founded_depth_m: Average depth of peat excavated for road (m)
calculator_cable_length_m: Length of cable trench (m)
calculator_cable_depth_m: Average depth of peat cut for cable trenches (m)
calculator_other_volume_m3: Volume of additional peat excavated, with all batters (m³)
calculator_other_area_m2: Area of additional peat excavated, with all batters (m²)

# Each result of an element, by its key.
result_max_depth_m: Greatest depth of peat
result_watercourse_m: Distance to water
result_risk: Risk score
result_fos_floating: F, floating
result_governing_fos: Governing F
result_fos_undrained: F, undrained
result_fos_undrained_surcharged: F, undrained with surcharge
result_fos_drained: F, drained
result_fos_drained_surcharged: F, drained with surcharge
result_strength_at_required_kpa: Falls short below
result_strength_at_failure_kpa: Fails below
result_allowable_storage_m: Allowable storage height
result_lowest_vane_kpa: Lowest vane
result_loaded_fos: F, under its own load
result_bearing_fos: F, in bearing
result_heap_fos: F, of the heap
over: "over {value}"
layer_fos_lowest: Factor of safety, lowest of four
layer_fos_case: "F, {case}"

# Why a floor holds, as the rest of a sentence.
floor_unstable: "the governing factor of safety is {fos}, which is below 1"
floor_marginal: "the governing factor of safety is {fos}, which is below the required value"
floor_bearing: "the factor of safety in bearing is {fos}{at_vane}"
floor_heap: "the stored peat itself has a factor of safety of {fos}"
floor_failing_nearby: "ground with a factor of safety of {fos} under no load{at_vane} lies {place}"
floor_weak_vane: "the factor of safety is {fos}{at_vane}"
floor_below_failing_works: "a slide from {subject}, which is calculated to fail, would reach it"
floor_known_failure: "the known failure {subject} lies {place}"
floor_crack: "a crack ({subject}) is mapped {place}"
floor_unnamed_crack: "a crack is mapped {place}"
floor_storage_by_water: "it stores peat within {buffer} m of a watercourse"
floor_high_likelihood: a slide is so likely that those who work there are at risk
floor_at_vane: " at the {strength} kPa of vane {vane}"
floor_on_footprint: on its footprint
floor_away: "{metres} m away"
floor_uphill: "{metres} m uphill"
floor_just_away: just beside it
floor_just_uphill: just uphill
