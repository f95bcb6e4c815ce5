# Short words for the change note and the markup. A site's own labels.yaml can change any of them.
# A word in braces is filled in by the program.

note_header: Change note
options_header: Comparison of options
changes_draft: "DRAFT: unissued changes to revision {revision}"
versions_title: "{name}: changes from {before} to {after}"
versions_footer: "{before} to {after}"
options_title: "{name}: {before} and {after} compared"
options_footer: "{before} and {after}"

version_revision: "revision {revision}"
version_draft: the draft
version_option: "option {number}"
version_copy: the second copy
version_id_revision: "{revision}"
version_id_draft: "{revision} (draft)"
version_id_option: "{revision} (option {number})"
version_id_copy: "{revision} (second copy)"

former_id: "Former {id}"
new_id: "New {id}"
renamed_since: "{id} (now {now})"
class_not_established: Not established
at_least: "at least {value}"
not_known: not known
where_known: "{value} where known"

cause_move: move
cause_survey: survey
cause_parameters: design values
cause_observations: observations
cause_other_data: other data

because_move: the move
because_survey: the survey
because_parameters: the design values
because_observations: the walkover observations
because_other_data: the other data

less_probes: fewer probes
less_logs: fewer trial pits or boreholes
less_vanes: fewer strength tests
less_terrain: no terrain model
less_coarser_grid: a coarser grid
less_ground: less ground analysed
less_sections: fewer slope sections checked
less_watercourses: fewer watercourses mapped
less_receptors: fewer receptors mapped
less_restrictions: fewer restrictions drawn
less_factors: fewer features on the factor maps
less_failures: fewer known failures

data_terrain: the terrain model
data_vanes: the strength tests
data_strata: the trial pit and borehole logs
data_controls: the control measures
data_watercourses: the watercourses
data_boundary: the site boundary
data_receptors: the receptors
data_restrictions: the drawn restrictions
data_barriers: the barriers
data_factors: the factor maps
data_maps: the desk study’s maps
data_failures: the known failures
data_features: the walkover’s mapping
data_rainfall: the rainfall

legend_survey_changes: Probes
legend_probe_added: New or corrected
legend_probe_removed: No longer included
legend_same_in_both: Same in both
plan_renamed: "{id} (was {old})"
plan_only_in: "{version} only"
note_small_plan: "Restricted ground is that of {version}. Blank ground may be unsurveyed."
