import { IFCGEOMETRICREPRESENTATIONCONTEXT, IFCMAPCONVERSION, IFCPROJECT, IFCSITE } from "web-ifc";
import type { MapConversion, Whereabouts } from "./architecture";
import { numberOf, numbersOf, textOf, type Entities } from "./Entities";

/** In metres: no map has a larger coordinate, not even with its zone's number before it. */
const FURTHEST = 62_000_000;

function degrees(y: number, x: number): number {
  return (Math.atan2(y, x) * 180) / Math.PI;
}

/** IFC 2x3 has no entities for a map conversion, and keeps their attributes in property sets. */
function propertiesOf(entities: Entities, name: RegExp): Record<string, unknown> | undefined {
  const set = [...entities.all(IFCSITE), ...entities.all(IFCPROJECT)]
    .flatMap((owner) => entities.setsOf(owner))
    .find(({ Name }) => name.test(textOf(Name)));
  return set && Object.fromEntries(entities.list(set.HasProperties).map((one) => [textOf(one.Name), one.NominalValue]));
}

/** The conversion's scale is not used: exporters disagree on what it means, and a building keeps its true size. */
function mapConversionOf(entities: Entities): MapConversion | undefined {
  const own = entities.all(IFCMAPCONVERSION)[0];
  const conversion = own ?? propertiesOf(entities, /^ePSet_MapConversion$/i);
  const [east, north] = [numberOf(conversion?.Eastings), numberOf(conversion?.Northings)];
  if (!conversion || east === undefined || north === undefined) return undefined;
  const target = own ? entities.get(own.TargetCRS) : propertiesOf(entities, /^ePSet_ProjectedCRS$/i);
  const project = entities.projectUnit("LENGTHUNIT");
  // Without a unit of its own, the map has the project's feet, and metres also where the project has millimetres.
  const stated = (own && entities.sizeOf(entities.get(target?.MapUnit))) ?? (project > 0.1 ? project : 1);
  const unit = Math.max(Math.abs(east), Math.abs(north)) * stated > FURTHEST ? 0.001 : stated;
  return {
    crs: textOf(target?.Name) || textOf(conversion.TargetCRS),
    eastings: east * unit,
    northings: north * unit,
    height: (numberOf(conversion.OrthogonalHeight) ?? 0) * unit,
    rotation: degrees(numberOf(conversion.XAxisOrdinate) ?? 0, numberOf(conversion.XAxisAbscissa) ?? 1),
  };
}

/** From degrees, minutes, seconds and millionths of a second. */
function angleOf(attribute: unknown): number | undefined {
  const [whole, minutes = 0, seconds = 0, millionths = 0] = numbersOf(attribute);
  return whole === undefined ? undefined : whole + minutes / 60 + (seconds + millionths / 1e6) / 3600;
}

/** All that a model says of its place on the Earth. */
export function whereaboutsOf(entities: Entities): Whereabouts {
  const site = entities.all(IFCSITE)[0];
  const [longitude, latitude] = [angleOf(site?.RefLongitude), angleOf(site?.RefLatitude)];
  const [x, y] =
    entities
      .all(IFCGEOMETRICREPRESENTATIONCONTEXT)
      .filter(({ type }) => type === IFCGEOMETRICREPRESENTATIONCONTEXT)
      .map(({ TrueNorth }) => numbersOf(entities.get(TrueNorth)?.DirectionRatios))
      .find((ratios) => ratios.length > 1) ?? [];
  return {
    mapConversion: mapConversionOf(entities),
    site: longitude === undefined || latitude === undefined ? undefined : [longitude, latitude],
    north: x === undefined || y === undefined ? undefined : degrees(-x, y),
  };
}
