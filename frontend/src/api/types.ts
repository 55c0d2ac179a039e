import type { components } from "./schema";

/** The server's records, by their names in its OpenAPI document. */
export type Api = components["schemas"];

/** What may stand for a `T`: a tuple for a list, or a read-only one. */
type Within<T> = T extends readonly (infer Item)[]
  ? readonly (Within<Item> | undefined)[]
  : T extends object
    ? { [Name in keyof T]: Within<T[Name]> }
    : T;

/** A record in which some fields say more than Java can, such as that a list of numbers is a point. */
export type Narrowed<
  T,
  Fields extends { [Name in keyof Fields]: Name extends keyof T ? Within<T[Name]> : never },
> = Omit<T, keyof Fields> & Fields;
