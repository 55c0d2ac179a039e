import { Plus } from "lucide-preact";
import type { RefObject } from "preact";
import { useState } from "preact/hooks";
import { language as pageLanguage, t } from "../../i18n";
import { NO_TEXT } from "../../i18n/authored";
import {
  AuthoredField,
  AuthoringLanguage,
  Button,
  ConfirmButton,
  Notice,
  Panel,
  submitting,
  useAction,
} from "../../ui";
import { ExhibitLists } from "../DiscoverPanel";
import { type Exhibit, type Place, type Tour } from "../model";
import type { Show } from "../useShow";
import { PlaceFields } from "./PlaceFields";
import { stopAt, TourFields } from "./TourFields";
import type { Editor } from "./useDraft";

const BLANK = { id: "", version: 0, published: false, title: NO_TEXT, text: NO_TEXT };

interface EditorPanelProps {
  editor: Editor;
  show: Show;
  stage: RefObject<HTMLElement>;
  tours: readonly Tour[];
  places: readonly Place[];
  onClose: () => void;
}

function Overview({ editor, show, tours, places }: EditorPanelProps) {
  const add = (kind: "tour" | "place") => {
    const view = show.currentView();
    if (!view || !show.director) return;
    if (kind === "tour") editor.open({ tour: { ...BLANK, stops: [stopAt(view)] } });
    else editor.open({ place: { ...BLANK, view, position: show.director.positionAt(), pictures: [], link: "" } });
  };
  return (
    <>
      <p class="hint">{t("embed.findGoodView")}</p>
      <div class="row">
        <Button onClick={() => add("tour")}>
          <Plus /> {t("embed.newTour")}
        </Button>
        <Button onClick={() => add("place")}>
          <Plus /> {t("embed.newPlace")}
        </Button>
      </div>
      <ExhibitLists
        {...{ tours, places }}
        dataset={editor.dataset}
        onTour={(tour) => editor.open({ tour })}
        onPlace={(place) => {
          editor.open({ place });
          show.flyTo(place.view);
        }}
      />
    </>
  );
}

function Form({ exhibit, editor, show, stage }: EditorPanelProps & { exhibit: Exhibit }) {
  const [language, setLanguage] = useState(pageLanguage);
  const action = useAction();
  const { tour, place } = editor.draft ?? {};
  const change = (part: Partial<Tour>) =>
    editor.change((now) => ({
      tour: now.tour && { ...now.tour, ...part },
      place: now.place && { ...now.place, ...part },
    }));
  return (
    <form class="stack" onSubmit={submitting(() => action.run(editor.save))}>
      <AuthoringLanguage value={language} onChange={setLanguage} />
      <AuthoredField
        required
        longest={120}
        label={t("common.title")}
        value={exhibit.title}
        lang={language}
        onChange={(title) => change({ title })}
      />
      <AuthoredField
        rows={3}
        longest={4000}
        label={t("embed.text")}
        value={exhibit.text}
        lang={language}
        onChange={(text) => change({ text })}
      />
      {tour && <TourFields {...{ tour, language, show }} onChange={change} />}
      {place && <PlaceFields {...{ place, editor, language, show, stage }} />}
      <label class="row publish">
        <input type="checkbox" checked={exhibit.published} onChange={() => change({ published: !exhibit.published })} />
        {t("embed.showPublic")}
      </label>
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      <div class="row">
        <Button kind="primary" type="submit" disabled={action.busy}>
          {t("common.save")}
        </Button>
        <Button onClick={() => editor.open(undefined)}>{t("common.cancel")}</Button>
        {exhibit.id && <ConfirmButton onConfirm={() => action.run(editor.remove)} />}
      </div>
    </form>
  );
}

/** Lists the tours and places for a planner, and edits one. */
export function EditorPanel(props: EditorPanelProps) {
  const { tour, place } = props.editor.draft ?? {};
  const exhibit = tour ?? place;
  const title = tour ? t("embed.tour") : place ? t("embed.place") : t("common.toursPlaces");
  return (
    <Panel key={title} title={title} onClose={props.onClose}>
      {exhibit ? <Form {...props} exhibit={exhibit} /> : <Overview {...props} />}
    </Panel>
  );
}
