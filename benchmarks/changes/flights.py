"""Simulates pairs of forward-looking surveys over real building models, with 20 buildings built, demolished or raised.

    flights.py MODEL.city.json FOLDER SEED...

Each FOLDER/SEED holds four earlier strips, a later one, the trajectory and the truth. It needs numpy, numba, shapely, laspy,
pyproj and mapbox_earcut. A change counts as seen if it alters at least one later ray for each of its square metres.
"""
import json
import sys
from pathlib import Path

import laspy
import mapbox_earcut
import numba
import numpy as np
import pyproj
import shapely

ALTITUDE, SPEED, STEP, HALF, NOISE, STOREY = 300.0, 40.0, 0.5, 80, 0.025, 3
COUNT = int(3.6 * HALF / STEP)


def buildings(file):
    """Each building's triangles, standing at height 0."""
    model = json.loads(Path(file).read_text())
    vertices = np.array(model["vertices"]) * model["transform"]["scale"] + model["transform"]["translate"]
    parts = {}
    for name, thing in model["CityObjects"].items():
        for solid in (g for g in thing.get("geometry", []) if g["type"] == "Solid"):
            for face in solid["boundaries"][0]:
                corners, outer = vertices[sum(face, [])], vertices[face[0]] - vertices[face[0][0]]
                flat = np.delete(corners, abs(np.cross(outer, np.roll(outer, 1, 0)).sum(0)).argmax(), 1)
                chosen = mapbox_earcut.triangulate_float64(flat, np.cumsum([len(ring) for ring in face], dtype="u4"))
                parts.setdefault(thing.get("parents", [name])[0], []).append(corners[chosen].reshape(-1, 3, 3))
    return [b - (0, 0, b[..., 2].min()) for b in map(np.vstack, parts.values())]


@numba.njit(cache=True)
def tops(triangles):
    """The height at which each ray meets a triangle, or 0. Rows are scan lines, 45 degrees ahead along the first axis."""
    found = np.zeros((COUNT, COUNT))
    for t in triangles:
        u = (t[:, 0] + t[:, 2]) / STEP + COUNT / 2
        v = t[:, 1] * ALTITUDE / (ALTITUDE - t[:, 2]) / STEP + COUNT / 2
        area = (u[1] - u[0]) * (v[2] - v[0]) - (u[2] - u[0]) * (v[1] - v[0])
        if abs(area) > 1e-9:
            for i in range(max(0, int(u.min())), min(COUNT, int(u.max()) + 1)):
                for j in range(max(0, int(v.min())), min(COUNT, int(v.max()) + 1)):
                    b = ((i - u[0]) * (v[2] - v[0]) - (u[2] - u[0]) * (j - v[0])) / area
                    c = ((u[1] - u[0]) * (j - v[0]) - (i - u[0]) * (v[1] - v[0])) / area
                    if b >= 0 and c >= 0 and b + c <= 1:
                        found[i, j] = max(found[i, j], (1 - b - c) * t[0, 2] + b * t[1, 2] + c * t[2, 2])
    return found


def turn(heading):
    return np.array([[np.cos(heading), -np.sin(heading), 0], [np.sin(heading), np.cos(heading), 0], [0, 0, 1]])


def fly(file, solids, leaves, heading, start, origin, rng):
    """Writes a strip, and returns its trajectory."""
    solid, leaf = (tops(np.vstack(things) @ turn(heading)) for things in (solids, leaves))
    along, across = (np.indices(solid.shape) - COUNT / 2) * STEP
    leafy = leaf > solid
    onward = ~leafy | (rng.random(solid.shape) < 0.7)
    rows = []
    for heights, kept, number in ((leaf, leafy, 1 + 0 * leafy), (solid, onward, 1 + leafy)):
        place = np.stack([along - heights, across * (1 - heights / ALTITUDE), heights], -1)[kept] @ turn(heading).T
        rows.append(np.c_[place, start + along[kept] / SPEED, number[kept], 1 + (leafy & onward)[kept]])
    rows = np.vstack(rows)
    rows = rows[abs(rows[:, :2]).max(1) < HALF]
    rows = rows[np.argsort(rows[:, 3], kind="stable")]
    header = laspy.LasHeader(point_format=6, version="1.4")
    header.offsets, header.scales = origin.round(), [0.001] * 3
    header.add_crs(pyproj.CRS("EPSG:7415"))
    las = laspy.LasData(header)
    las.x, las.y, las.z = (rows[:, :3] + origin + rng.normal(0, NOISE, (len(rows), 3))).T
    las.gps_time, las.return_number, las.number_of_returns = rows[:, 3], rows[:, 4].astype("u1"), rows[:, 5].astype("u1")
    las.write(file)
    times = np.arange(-5, 5, 0.05)
    return np.c_[start + times, np.c_[SPEED * times - ALTITUDE, 0 * times, ALTITUDE + 0 * times] @ turn(heading).T + origin]


def outline(triangles):
    flat = shapely.polygons(triangles[..., :2])
    return shapely.union_all(shapely.buffer(flat[shapely.area(flat) > 0.01], 0.01, quad_segs=1))


def simulate(city, folder, rng):
    centres = np.array([b[0, 0] for b in city]) * (1, 1, 0)
    origin = max(rng.choice(centres, 4), key=lambda c: (abs(centres - c).max(1) < HALF).sum())
    before = [b - origin for b in city if abs(b - origin)[..., :2].max() < HALF - 3]
    after, outlines = list(before), [outline(b) for b in before]
    heading, truth = rng.uniform(0, 2 * np.pi), []
    chosen = rng.permutation([i for i, o in enumerate(outlines) if o.area >= 40 and before[i][..., 2].max() > 4])[:20]
    for k, i in enumerate(chosen):
        if k < 8:
            before[i] = before[i][:0]
        elif k < 16:
            after[i] = after[i][:0]
        else:
            after[i] = after[i] + (after[i][..., 2:] > 1) * (0, 0, STOREY)
    seen = tops(np.vstack(after) @ turn(heading))
    for k, i in enumerate(chosen):
        rays = (abs(tops(np.vstack(after[:i] + [before[i]] + after[i + 1:]) @ turn(heading)) - seen) > 0.5).sum()
        facts = {"change": "disappeared" if 8 <= k < 16 else "appeared", "kind": "building", "seen": bool(rays >= outlines[i].area)}
        shape = shapely.transform(outlines[i], lambda xy: xy + origin[:2])
        truth.append({"type": "Feature", "properties": facts, "geometry": shape.__geo_interface__})
    built = shapely.union_all(outlines)
    crowns = [(x, y, rng.uniform(6, 11)) for x, y in rng.uniform(-HALF, HALF, (90, 2)) if built.distance(shapely.Point(x, y)) > 3]
    bare, green = ([c + rng.normal(0, 1.3, (n, 1, 3)) + rng.normal(0, 0.2, (n, 3, 3)) for c in crowns] for n in (200, 900))
    folder.mkdir(parents=True, exist_ok=True)
    first = rng.uniform(0, np.pi)
    path = [fly(folder / f"before-{n}.laz", before, bare, first + n * np.pi / 2, 1000 * n, origin, rng) for n in range(1, 5)]
    path.append(fly(folder / "after.laz", after, green, heading, 9000, origin + rng.uniform(-0.4, 0.4, 3), rng))
    np.savetxt(folder / "trajectory.csv", np.vstack(path), "%.3f", ",", header="time,x,y,z", comments="")
    crs = {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::28992"}}
    (folder / "truth.geojson").write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": truth}))


if __name__ == "__main__":
    if len(sys.argv) < 4:
        sys.exit(__doc__)
    models = buildings(sys.argv[1])
    for seed in sys.argv[3:]:
        simulate(models, Path(sys.argv[2]) / seed, np.random.default_rng(int(seed)))
