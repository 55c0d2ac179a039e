import { Volume2 } from "lucide-preact";
import type { Api } from "../api/types";
import { useResource } from "../api/useResource";
import { t } from "../i18n";

type Heard = Api["WindowNoiseHeard"];

/** In dB: the WHO's guideline for road traffic over the whole day. */
const WHO = 53;

/** An ear notices about 1 dB, and 3 dB clearly. */
export function noiseSentence({ ldenToday, lden, nightToday, night, estimate }: Heard): string {
  const change = lden - ldenToday;
  return [
    t("noise.windowChange", {
      way: Math.abs(change) < 1 ? "same" : change > 0 ? "louder" : "quieter",
      much: Math.abs(change) < 3 ? "little" : "much",
      before: Math.round(ldenToday),
      after: Math.round(lden),
      nightBefore: Math.round(nightToday),
      night: Math.round(night),
    }),
    Math.round(lden) > WHO ? t("noise.windowOverWho", { limit: WHO }) : t("noise.windowWithinWho", { limit: WHO }),
    ...(estimate ? [t("noise.anEstimate")] : []),
  ].join(" ");
}

/** A finding on the noise at a window. It comes after the others, and not at all where the city knows no road. */
export function HomeNoise({ url }: { url: string }) {
  const heard = useResource<Api["HomeNoiseAnswer"]>(url).value?.heard;
  return heard ? (
    <li>
      <Volume2 aria-hidden />
      <p>
        <strong>{t("noise.title")}.</strong> {noiseSentence(heard)}
      </p>
    </li>
  ) : null;
}
