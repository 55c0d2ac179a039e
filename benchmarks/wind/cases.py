"""What the benchmarks of wind and air share: flat land with boxes on it, and a run of the command at some points."""
import csv
import json
import os
import statistics
import subprocess
from pathlib import Path

RIDGELINE = os.environ.get("RIDGELINE", Path(__file__).resolve().parents[2] / "ridgeline")
# On the central meridian of EPSG:25832, where grid north is true north.
X, Y = 500_000, 5_400_000


def table(file: Path) -> list[dict[str, float]]:
    return [{name: float(value or "nan") for name, value in row.items()} for row in csv.DictReader(file.open(encoding="utf-8-sig"))]


def features(file: Path, items: list[tuple[str, list, dict]], system: str = "EPSG:25832") -> Path:
    file.write_text(json.dumps({"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": system}}, "features": [
        {"type": "Feature", "geometry": {"type": kind, "coordinates": shape}, "properties": fields} for kind, shape, fields in items]}))
    return file


def model(file: Path, boxes: list[list[float]]) -> Path:
    """Of boxes given as west, south, east, north and height."""
    sides = [[0, 3, 2, 1], [4, 5, 6, 7], [0, 1, 5, 4], [1, 2, 6, 5], [2, 3, 7, 6], [3, 0, 4, 7]]
    file.write_text(json.dumps({
        "type": "CityJSON", "version": "2.0", "transform": {"scale": [0.001] * 3, "translate": [X, Y, 0]},
        "metadata": {"referenceSystem": "https://www.opengis.net/def/crs/EPSG/0/25832"},
        "CityObjects": {f"b{n}": {"type": "Building", "geometry": [
            {"type": "Solid", "lod": "1", "boundaries": [[[[8 * n + i for i in side]] for side in sides]]}]} for n in range(len(boxes))},
        "vertices": [[round(1000 * v) for v in (x, y, z)] for w, s, e, n, top in boxes
                     for z in (0, top) for x, y in ((w, s), (e, s), (e, n), (w, n))]}))
    return file


def cpu_seconds(*command: object, **options: object) -> float:
    before = sum(os.times()[2:4])
    subprocess.run([str(word) for word in command], check=True, **{"stdout": subprocess.DEVNULL, **options})
    return sum(os.times()[2:4]) - before


def analyse(folder: Path, kind: str, boxes: list[list[float]], places: list[list[float]], *more: object) -> tuple[list[dict[str, float]], float]:
    """The row of each place, and the CPU seconds."""
    (folder / "points.csv").write_text("id,x,y,z\n" + "".join(f"{i},{X + x},{Y + y},{z}\n" for i, (x, y, z) in enumerate(places)))
    seconds = cpu_seconds(RIDGELINE, "analyse", kind, model(folder / "city.city.json", boxes), "--points", folder / "points.csv",
                          "-o", folder / "answer.csv", *more, stderr=subprocess.DEVNULL)
    return table(folder / "answer.csv"), seconds


class Cubes:
    """The AIJ's case C at full scale: eight cubes around a ninth of some height."""

    def __init__(self, data: Path, centre: str, angle: float) -> None:
        case = json.loads((data / "wind" / "geometry.json").read_text())["C"]
        boxes = case["boxes"] + [case["centre_footprint"] + [case["centre_height"][centre]]]
        self.boxes = [[100 * value for value in box] for box in boxes if box[4] > 0]
        self.inflow = [(100 * row["z"], row["U"], row["sigma_u"] ** 2) for row in table(data / "wind" / "C_inflow.csv")]
        rows = [row for row in table(data / "wind" / "C_points.csv") if row["wind_angle"] == angle and row[f"ratio_{centre}"] > 0]
        self.places = [[100 * row[axis] for axis in "xyz"] for row in rows]
        self.measured = [case["U_ref"] * row[f"ratio_{centre}"] for row in rows]
        # At 45°, the measurements mirror each other about y = -x (R 0.97), and not about y = x: the wind turns toward -y.
        self.bearing = 270 + angle

    def solve(self, folder: Path) -> tuple[list[float], float]:
        (folder / "inflow.csv").write_text("z,speed,k\n" + "".join(f"{z},{speed},{k}\n" for z, speed, k in self.inflow))
        rows, seconds = analyse(folder, "wind", self.boxes, self.places, "--from", self.bearing, "--inflow", folder / "inflow.csv")
        return [row["speed"] for row in rows], seconds

    def score(self, speeds: list[float]) -> str:
        got, measured = statistics.mean(speeds), statistics.mean(self.measured)
        return f"R {statistics.correlation(speeds, self.measured):.2f}, bias {200 * (got - measured) / (got + measured):+.0f} %"
