"""The six grids of a site by GDAL and numpy: slope, depth and four factors of safety. Usage: grids.py SITE OUT"""

import sys

import numpy as np
from osgeo import gdal

site, out = sys.argv[1:]
gdal.UseExceptions()
terrain = gdal.Open(f"{site}/terrain.tif")
west, cell, _, north, _, _ = terrain.GetGeoTransform()
columns, rows = terrain.RasterXSize, terrain.RasterYSize

probes = f"""<OGRVRTDataSource><OGRVRTLayer name="probes"><SrcDataSource>{site}/probes.csv</SrcDataSource>
<GeometryField encoding="PointFromColumns" x="easting" y="northing" z="depth_m"/></OGRVRTLayer></OGRVRTDataSource>"""
slope_file = gdal.DEMProcessing(f"{out}/slope.tif", terrain, "slope")
depth_file = gdal.Grid(
    f"{out}/depth.tif",
    probes,
    algorithm="invdistnn:power=2:max_points=12:radius=150:nodata=-9999",
    outputBounds=[west, north, west + columns * cell, north - rows * cell],
    width=columns,
    height=rows,
    outputType=gdal.GDT_Float32,
)

slope, depth = np.radians(slope_file.ReadAsArray()), depth_file.ReadAsArray()
sin, cos = np.sin(slope), np.cos(slope)
for name, surcharge in (("", 0), ("-surcharged", 10)):
    stress = 10 * depth + surcharge
    for case, strength in (("undrained", 8), ("drained", 4 + (stress - 9.81 * depth) * cos * cos * np.tan(np.radians(25)))):
        with np.errstate(divide="ignore", invalid="ignore"):
            factor = np.where((depth > 0) & (slope > 0), strength / (stress * sin * cos), -9999)
        factor_file = gdal.GetDriverByName("GTiff").CreateCopy(f"{out}/fos-{case}{name}.tif", slope_file)
        factor_file.GetRasterBand(1).WriteArray(factor)

# GDAL writes a file as it is closed.
del slope_file, depth_file, factor_file
