import { useEffect, useRef, useState } from "preact/hooks";
import { apiUrl, request } from "../api/client";
import { t } from "../i18n";
import { languageOf, say } from "../i18n/authored";
import { Button, Notice, submitting, TextField, useAction } from "../ui";
import type { Tally } from "./model";
import { contribute, participant } from "./participant";
import { Results } from "./Results";
import type { PanelProps } from "./useExhibit";
import { nameOfVariant, voteStatus } from "./words";

/** The ballot, and the count where it may be seen. */
export function VotePanel({ consultation, exhibit }: PanelProps) {
  const { id, content, votePhase } = consultation;
  const url = apiUrl`consultations/${id}/votes`;
  const byCode = content.voting === "code";
  const [tally, setTally] = useState<Tally>();
  const [variant, setVariant] = useState("");
  const [code, setCode] = useState("");
  const [cast, setCast] = useState<string>();
  const action = useAction();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    if (cast) heading.current?.focus();
    // Without the count, one can still vote.
    request<Tally>(url, { headers: participant(id) }).then(setTally, console.warn);
  }, [id, url, cast]);

  const vote = async () => {
    await (byCode
      ? request(url, { method: "POST", body: { variant, code } })
      : contribute(id, "POST", url, { variant }));
    setCast(variant);
    setVariant("");
    setCode("");
  };
  const mine = cast ?? tally?.mine;
  return (
    <>
      <h2 ref={heading} tabIndex={-1}>
        {t("participate.whichVariantDo")}
      </h2>
      {mine && (
        <Notice tone="good">{t("participate.thankYouYourVote", { name: nameOfVariant(consultation, mine) })}</Notice>
      )}
      {votePhase !== "open" && <Notice tone="neutral">{voteStatus(votePhase, content.vote)}.</Notice>}
      {votePhase === "open" && mine && byCode && (
        <Button onClick={() => setCast(undefined)}>{t("participate.voteAnotherCode")}</Button>
      )}
      {votePhase === "open" && !mine && (
        <form class="stack" onSubmit={submitting(() => action.run(vote))}>
          <div class="stack" role="radiogroup" aria-label={t("participate.whichVariantDo")}>
            {content.variants.map((choice) => (
              <label key={choice.id} class="variant ballot">
                <input
                  type="radio"
                  name="ballot"
                  required
                  checked={variant === choice.id}
                  onChange={() => {
                    setVariant(choice.id);
                    exhibit.show(choice.id);
                  }}
                />
                <strong lang={languageOf(choice.name)}>{say(choice.name)}</strong>
                <span lang={languageOf(choice.description)}>{say(choice.description)}</span>
              </label>
            ))}
          </div>
          {byCode && (
            <TextField
              label={t("participate.yourVotingCode")}
              hint={t("participate.twelveLettersDigits")}
              required
              autocomplete="off"
              autocapitalize="characters"
              spellcheck={false}
              maxLength={40}
              value={code}
              onText={setCode}
            />
          )}
          {action.error && <Notice tone="danger">{action.error}</Notice>}
          <Button kind="primary" type="submit" aria-disabled={action.busy}>
            {t("participate.castMyVote")}
          </Button>
          <p class="hint">{byCode ? t("participate.eachCodeCounts") : t("participate.eachBrowserOne")}</p>
        </form>
      )}
      {tally?.counts ? (
        (Boolean(mine) || votePhase === "closed" || Object.keys(tally.counts).length > 0) && (
          <Results consultation={consultation} counts={tally.counts} />
        )
      ) : (
        <p class="hint">{t("participate.resultShownHere")}</p>
      )}
    </>
  );
}
