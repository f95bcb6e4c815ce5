# yaml-language-server: $schema=site.schema.json
# A PeatReport site. Every value in this folder is synthetic: replace them all with your own.
#
#   probes.csv         peat depths (required). 0 means no peat
#   layout.csv         turbines, tracks and the other elements to be rated
#   observations.csv   what the walkover found at each element (register and weighted methods)
#   controls.csv       your own control measures
#   vanes.csv          shear vane readings
#   text/              your own prose, in Markdown
#   photos/, figures/  photographs and desk-study maps, if you add these folders
#
# To change the firm's name, logo or colour: peatreport template . theme.yaml

format: 1
name: Example Wind Farm
client: Example Ltd
location: A synthetic site
notice: Synthetic data, for illustration only.    # printed on the cover: delete this line for a real site
method: register          # register, weighted or susceptibility: how risk is rated
country: ireland          # ireland, scotland, england, wales or northern_ireland: which guidance the text cites
crs: EPSG:2157            # 2157 is Irish Transverse Mercator; 27700 is the British National Grid

# The last revision is the current one, and its date is the report's date.
# Each may also say who prepared, checked and approved it.
revisions:
  - { id: A, date: 2026-03-02, description: Draft }

# A column of the same name in probes.csv overrides a parameter at single probes.
parameters:
  undrained_strength_kpa: 8
  cohesion_kpa: 4
  friction_angle_deg: 25
  # These may be left out; the values shown are the defaults.
  peat_unit_weight_kn_m3: 10
  water_unit_weight_kn_m3: 9.81
  surcharge_kpa: 10       # 10 kPa stands for 1 m of stored peat
  water_level: 1.0        # as a fraction of the peat depth
  required_fos: 1.3
