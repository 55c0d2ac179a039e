import { Plus } from "lucide-preact";
import type { RefObject } from "preact";
import { useState } from "preact/hooks";
import { language as pageLanguage, t, type Language } from "../../i18n";
import { Button, ConfirmButton, Notice, Panel, Segmented, submitting, useAction } from "../../ui";
import { ExhibitLists } from "../DiscoverPanel";
import { NO_TEXT, type Exhibit, type Place, type Tour } from "../model";
import type { Show } from "../useShow";
import { TextField } from "./fields";
import { PlaceFields } from "./PlaceFields";
import { stopAt, TourFields } from "./TourFields";
import type { Editor } from "./useDraft";

const LANGUAGES: readonly { value: Language; label: string }[] = [
  { value: "en", label: "English" },
  { value: "de", label: "Deutsch" },
];
const BLANK: Exhibit = { id: "", published: false, title: NO_TEXT, text: NO_TEXT };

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
      <p class="hint">{t("Find a good view and time of day first: a new tour or place begins with them.")}</p>
      <div class="row">
        <Button onClick={() => add("tour")}>
          <Plus /> {t("New tour")}
        </Button>
        <Button onClick={() => add("place")}>
          <Plus /> {t("New place")}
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
      <Segmented
        label={t("Language of the texts")}
        hint={t("One is enough: it stands in for the other.")}
        options={LANGUAGES}
        value={language}
        onChange={setLanguage}
      />
      <TextField label={t("Title")} text={exhibit.title} language={language} onChange={(title) => change({ title })} />
      <TextField long label={t("Text")} text={exhibit.text} language={language} onChange={(text) => change({ text })} />
      {tour && <TourFields {...{ tour, language, show }} onChange={change} />}
      {place && <PlaceFields {...{ place, editor, language, show, stage }} />}
      <label class="row publish">
        <input type="checkbox" checked={exhibit.published} onChange={() => change({ published: !exhibit.published })} />
        {t("Show it to the public")}
      </label>
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      <div class="row">
        <Button kind="primary" type="submit" disabled={action.busy}>
          {t("Save")}
        </Button>
        <Button onClick={() => editor.open(undefined)}>{t("Cancel")}</Button>
        {exhibit.id && <ConfirmButton onConfirm={() => action.run(editor.remove)} />}
      </div>
    </form>
  );
}

/** Lists the tours and places for a planner, and edits one. */
export function EditorPanel(props: EditorPanelProps) {
  const { tour, place } = props.editor.draft ?? {};
  const exhibit = tour ?? place;
  const title = tour ? t("Tour") : place ? t("Place") : t("Tours and places");
  return (
    <Panel key={title} title={title} onClose={props.onClose}>
      {exhibit ? <Form {...props} exhibit={exhibit} /> : <Overview {...props} />}
    </Panel>
  );
}
