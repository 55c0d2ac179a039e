import { IFCPROJECT, IFCRELDEFINESBYPROPERTIES, type IfcAPI } from "web-ifc";

/** An entity's attributes by their names in the schema. */
export type Entity = Record<string, unknown> & { expressID: number; type: number };

const PREFIXES: Record<string, number> = { KILO: 1000, DECI: 0.1, CENTI: 0.01, MILLI: 0.001 };

/** web-ifc wraps each value, and each reference, in an object. */
function unwrap(attribute: unknown): unknown {
  return typeof attribute === "object" && attribute !== null && "value" in attribute ? attribute.value : attribute;
}

export function numberOf(attribute: unknown): number | undefined {
  const value = unwrap(attribute);
  const number = typeof value === "string" && value.trim() ? Number(value) : value;
  return typeof number === "number" && Number.isFinite(number) ? number : undefined;
}

export function numbersOf(attribute: unknown): number[] {
  const list = unwrap(attribute);
  return Array.isArray(list) ? list.flatMap((item) => numberOf(item) ?? []) : [];
}

export function textOf(attribute: unknown): string {
  const value = unwrap(attribute);
  return typeof value === "string" ? value.trim() : "";
}

/** The entities of an open model. An attribute that is missing or of another type reads as nothing. */
export class Entities {
  private definitions?: Map<number, number[]>;

  constructor(
    readonly api: IfcAPI,
    readonly model: number,
  ) {}

  /** With those of its subtypes. */
  ids(type: number): number[] {
    const ids = this.api.GetLineIDsWithType(this.model, type, true);
    return Array.from({ length: ids.size() }, (_, index) => ids.get(index));
  }

  all(type: number): Entity[] {
    return this.ids(type).flatMap((id) => this.get(id) ?? []);
  }

  /** By its id, or by a reference to it. */
  get(reference: unknown): Entity | undefined {
    const id = numberOf(reference);
    return id ? (this.api.GetLine(this.model, id) as Entity | undefined) : undefined;
  }

  list(references: unknown): Entity[] {
    return numbersOf(references).flatMap((id) => this.get(id) ?? []);
  }

  /** The property sets and quantity sets of an object. */
  setsOf({ expressID }: Entity): Entity[] {
    if (!this.definitions) {
      this.definitions = new Map();
      for (const { RelatedObjects, RelatingPropertyDefinition } of this.all(IFCRELDEFINESBYPROPERTIES)) {
        for (const id of numbersOf(RelatedObjects)) {
          this.definitions.set(id, [...(this.definitions.get(id) ?? []), numberOf(RelatingPropertyDefinition) ?? 0]);
        }
      }
    }
    return this.list(this.definitions.get(expressID));
  }

  /** The metres, or the square metres, in the project's unit. */
  projectUnit(type: "LENGTHUNIT" | "AREAUNIT"): number {
    const units = this.list(this.get(this.all(IFCPROJECT)[0]?.UnitsInContext)?.Units);
    return this.sizeOf(units.find(({ UnitType }) => textOf(UnitType) === type)) ?? 1;
  }

  /** The metres, or the square metres, in a unit. */
  sizeOf(unit: Entity | undefined): number | undefined {
    if (!unit) return undefined;
    const factor = this.get(unit.ConversionFactor);
    const si = factor ? this.get(factor.UnitComponent) : unit;
    const prefix = (PREFIXES[textOf(si?.Prefix)] ?? 1) ** (textOf(si?.Name) === "SQUARE_METRE" ? 2 : 1);
    return (numberOf(factor?.ValueComponent) ?? 1) * prefix;
  }
}
