"""Prints PROJ's coordinates for the cities in CityTableTest's table. Usage: python city_table.py FOLDER_OF_PROJ_GRIDS TABLE"""
import sys

import pyproj

pyproj.datadir.append_data_dir(sys.argv[1])
# With a grid, the built-in shift is an approximation of it.
GRIDS = {4314: "de_adv_BETA2007.tif", 4277: "uk_os_OSTN15_NTv2_OSGBtoETRS.tif", 4149: "ch_swisstopo_CHENyx06_ETRS.tif",
         4807: "fr_ign_ntf_r93.tif", 4267: "us_noaa_nadcon5_nad27_nad83_1986_conus.tif", 4289: "nl_nsgi_rdtrans2018.tif"}

# Ridgeline takes these for WGS 84, where PROJ follows the drift of their plates.
PLATE_FIXED = {4617, 5340}

print(f"# city, EPSG code, longitude, latitude, x, y, metres allowed. By backend/epsg/city_table.py with PROJ {pyproj.proj_version_str}.")
for line in open(sys.argv[2], encoding="utf-8"):
    if not line.startswith("#"):
        city, code, lon, lat = line.strip().split(",")[:4]
        system = pyproj.CRS(int(code)).to_2d()
        grid = GRIDS.get(system.geodetic_crs.to_epsg())
        if grid:
            shift = pyproj.Transformer.from_pipeline(f"+proj=hgridshift +grids={grid} +inv")
            x, y = pyproj.Proj(system)(*shift.transform(float(lon), float(lat)))
        else:
            x, y = pyproj.Transformer.from_crs(4326, system, always_xy=True).transform(float(lon), float(lat))
        print(f"{city},{code},{lon},{lat},{x:.3f},{y:.3f},{0.25 if grid else 1.5 if system.geodetic_crs.to_epsg() in PLATE_FIXED else 0.1}")
