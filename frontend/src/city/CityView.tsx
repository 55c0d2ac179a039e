import type { Ref } from "preact";
import { t } from "../i18n";
import { ErrorState, LoadingState } from "../ui";
import type { City } from "./City";
import { handleKey, KEYS_HELP } from "./keys";

interface CityViewProps {
  /** As given to `useCity`. */
  container: Ref<HTMLDivElement>;
  city: City | undefined;
  name: string;
  busy: boolean;
}

/** Where the city is drawn. It takes the keys that move the camera. */
export function CityView({ container, city, name, busy }: CityViewProps) {
  return (
    <div
      class="city"
      ref={container}
      role="application"
      tabIndex={0}
      aria-label={`${t("common.d", { name })}. ${KEYS_HELP}`}
      aria-busy={busy}
      onKeyDown={(event) => city && handleKey(event, city)}
    />
  );
}

interface CurtainProps extends Pick<CityViewProps, "city" | "name"> {
  error: unknown;
  onRetry?: () => void;
}

/** Covers the page until the city is there, or says why it is not. */
export function Curtain({ city, name, error, onRetry = () => location.reload() }: CurtainProps) {
  if (city && error === undefined) return null;
  return (
    <div class="curtain">
      {error === undefined ? (
        <LoadingState title={name} step={t("common.loadingCity")} />
      ) : (
        <ErrorState title={t("common.cityCouldNotShown")} error={error} onRetry={onRetry} />
      )}
    </div>
  );
}
