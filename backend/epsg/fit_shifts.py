"""Fits the built-in datum shifts to the national grids, and prints how far they lie from them.

Usage: python fit_shifts.py FOLDER_OF_PROJ_GRIDS OUTPUT_FOLDER. Needs numpy, scipy and rasterio.
"""
import sys
from pathlib import Path

import numpy as np
import rasterio
from scipy import interpolate, sparse
from scipy.sparse.linalg import spsolve

# The geographic system's code: grid, credit, box, and degrees between nodes east and north.
DATUMS = {
    4314: ("de_adv_BETA2007.tif", "BeTA2007 by the AdV, free to pass on", (5.5, 47, 15.5, 55.25), (1 / 3, 0.25)),
    4277: ("uk_os_OSTN15_NTv2_OSGBtoETRS.tif", "OSTN15, © Ordnance Survey, BSD-2-Clause", (-8, 49.5, 2.5, 61), (0.25, 0.25)),
    4149: ("ch_swisstopo_CHENyx06_ETRS.tif", "CHENyx06 by swisstopo, CC0", (5.8, 45.7, 10.7, 47.95), (0.1, 0.075)),
    4275: ("fr_ign_ntf_r93.tif", "ntf_r93 by IGN France, Licence Ouverte", (-5.5, 41, 10, 51.6), (1 / 3, 0.2)),
    4267: ("us_noaa_nadcon5_nad27_nad83_1986_conus.tif", "NADCON5 by NOAA, public domain", (-125, 24, -66, 50), (0.5, 0.4)),
}


def fit(file, box, steps):
    """Each node's shift north and east in thousandths of an arc-second, and the errors in metres."""
    with rasterio.open(file) as grid:
        bands = grid.read([1, 2]).astype(float)
        lons = grid.transform.c + grid.transform.a * (np.arange(grid.width) + 0.5)
        lats = grid.transform.f + grid.transform.e * (np.arange(grid.height) + 0.5)
    bands[:, (bands == 0).all(axis=0)] = np.nan
    truth = interpolate.RegularGridInterpolator((lats, (lons + 180) % 360 - 180), np.moveaxis(bands, 0, -1), bounds_error=False)
    columns, rows = (round((box[2 + i] - box[i]) / steps[i]) + 1 for i in (0, 1))
    u, v = (a.ravel() for a in np.meshgrid(np.arange(0.1, columns - 1, 0.2), np.arange(0.1, rows - 1, 0.2)))
    wanted = 1000 * truth(np.c_[box[1] + v * steps[1], box[0] + u * steps[0]])
    known = ~np.isnan(wanted[:, 0])
    u, v, wanted = u[known], v[known], wanted[known]
    weights = sum(
        sparse.csr_matrix(((1 - abs(u - i)) * (1 - abs(v - j)), (np.arange(len(u)), j * columns + i)), (len(u), rows * columns))
        for i in (u.astype(int), u.astype(int) + 1) for j in (v.astype(int), v.astype(int) + 1))
    bend = [sparse.diags([1.0, -2.0, 1.0], [0, 1, 2], (n - 2, n)) for n in (columns, rows)]
    system = sparse.vstack([weights, 0.01 * sparse.kron(sparse.eye(rows), bend[0]), 0.01 * sparse.kron(bend[1], sparse.eye(columns))])
    nodes = np.rint(spsolve((system.T @ system).tocsc(), weights.T @ wanted))
    off = (weights @ nodes - wanted) * 0.0309
    return nodes.astype(int).reshape(rows, columns, 2), np.hypot(off[:, 0], off[:, 1] * np.cos(np.radians(box[1] + v * steps[1])))


for code, (name, credit, box, steps) in DATUMS.items():
    nodes, errors = fit(Path(sys.argv[1]) / name, box, steps)
    lines = [f"# Fitted by backend/epsg/fit_shifts.py to {credit}.", f"{box[0]} {box[1]} {steps[0]} {steps[1]}"]
    lines += [" ".join(map(str, np.diff(row, axis=0, prepend=0).ravel())) for row in nodes]
    (Path(sys.argv[2]) / f"shift-{code}.txt").write_text("\n".join(lines) + "\n", encoding="utf-8")
    print(f"{name}: median {np.median(errors):.2f} m, 95 % {np.percentile(errors, 95):.2f} m, {np.mean(errors < 0.25):.1%} within 0.25 m")
