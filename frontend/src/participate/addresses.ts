import { apiUrl } from "../api/client";
import { t } from "../i18n";
import { quantity } from "../ui";
import type { Address, Matches, Place } from "./model";
import { between } from "./offset";
import { compass } from "./words";

export const searchUrl = (dataset: string, text: string) => apiUrl`datasets/${dataset}/addresses?q=${text}`;

/** The address that was typed, if there is no doubt about it. */
export const certainOf = ({ certain, matches }: Matches): Address | undefined => (certain ? matches[0] : undefined);

/** With what tells it from another that reads the same. */
export function nameOfAddress(address: Address, site: Place): string {
  if (typeof address.near !== "string") return address.label;
  const [east, north] = between(site, address);
  const metres = Math.hypot(east, north);
  const values = {
    address: address.label,
    street: address.near,
    distance: metres < 1000 ? quantity(10 * Math.round(metres / 10), "m") : quantity(metres / 1000, "km", 1),
    direction: compass(((Math.atan2(east, north) * 180) / Math.PI + 360) % 360),
  };
  return address.near ? t("participate.nearFromSite", values) : t("participate.fromSiteDirection", values);
}

/** Why a search has not settled on an address; "" if the list says enough. */
export function doubtOf(found: Matches, entered: boolean): string {
  if (found.places.length > 0 && found.matches.length + found.otherNumbers.length === 0) return "";
  if (found.addresses === 0) return t("participate.cityNotProvided");
  if (found.matches.length > 0) return entered ? t("participate.chooseYourAddress") : "";
  return found.otherNumbers.length > 0 ? t("participate.houseNumberNot") : t("participate.noAddressLike");
}
