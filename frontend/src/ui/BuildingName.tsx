/** A building by its address, with the id second. */
export function BuildingName({ id, address }: { id: string; address: string | undefined }) {
  if (!address) return <>{id}</>;
  return (
    <span class="building-name">
      {address} <span class="hint">{id}</span>
    </span>
  );
}
