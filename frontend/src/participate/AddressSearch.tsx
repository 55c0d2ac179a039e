import { t } from "../i18n";
import { SearchBox } from "../ui";
import { doubtOf, nameOfAddress, searchUrl } from "./addresses";
import type { Address, Consultation, Matches } from "./model";

interface AddressSearchProps {
  consultation: Consultation;
  label: string;
  text: string;
  onText: (text: string) => void;
  /** Its label tells it from any that reads the same. */
  onChoose: (address: Address) => void;
  /** A street or a place was chosen. By default it counts as an address. */
  onPlace?: (place: Address) => void;
  /** Enter was pressed, and the text is not one known address. */
  onDoubt?: () => void;
}

/** Suggests the addresses, streets and places of a consultation's city. */
export function AddressSearch({ consultation, onChoose, onPlace = onChoose, ...rest }: AddressSearchProps) {
  const nameOf = (address: Address) => nameOfAddress(address, consultation.outline.site);
  return (
    <SearchBox<Matches, Address & { isPlace?: boolean }>
      placeholder={t("participate.streetHouseNumber")}
      suggestions={{
        // Asking for nothing has the server prepare its index while the visitor types.
        url: (query) => searchUrl(consultation.dataset, query),
        label: t("participate.addressesFound"),
        items: (found) =>
          found.certain
            ? [...found.matches, ...found.otherNumbers]
            : [...found.places.map((place) => ({ ...place, isPlace: true })), ...found.matches, ...found.otherNumbers],
        certain: (found) => found.certain,
        show: nameOf,
        status: (found, { asked, doubted }) => (found.addresses === 0 || asked ? doubtOf(found, doubted) : ""),
      }}
      onChoose={({ isPlace, ...address }) => (isPlace ? onPlace : onChoose)({ ...address, label: nameOf(address) })}
      {...rest}
    />
  );
}
