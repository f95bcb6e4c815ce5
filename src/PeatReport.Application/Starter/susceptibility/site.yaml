
# This method also reads terrain.asc, watercourses.csv, receptors.csv and the maps in factors/.
# Any of those layers may be a shapefile, GeoPackage, GeoJSON, KML or DXF instead.
susceptibility:
  # The class of ground that no map in factors/ covers. A factor with neither takes its worst score.
  defaults: { substrate: unknown, geomorphology: planar, forestry: none, land_use: grazing }
  watercourse_consequence: 3      # from 1 to 5
