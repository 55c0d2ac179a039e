import { useState } from "preact/hooks";
import { apiUrl, request } from "../../api/client";
import { same, saveMerging } from "../../api/merge";
import { useAction, useUnsaved } from "../../ui";
import type { Consultation, Content } from "../model";
import { mergeContent } from "./contentMerge";

/** What an editor has changed and not saved. */
interface Edit {
  /** The stored content that it began with, and that one's version. */
  base: Content;
  version: number;
  content: Content;
  /** Whether saving copies the variants from the project again. */
  refresh: boolean;
  /** Where somebody else has saved other values, which are in `base`; and the merge with those in place of mine. */
  conflict?: { paths: string[]; mine: Content; theirs: Content };
}

/** A consultation's content as it is edited. Saving merges it with what others have saved meanwhile. */
export function useEditing(consultation: Consultation, onSaved: () => void) {
  const url = apiUrl`consultations/${consultation.id}`;
  const [answered, setAnswered] = useState(consultation);
  const stored = answered.version > consultation.version ? answered : consultation;
  const [kept, keep] = useUnsaved<Edit>(`consultation.${consultation.id}`);
  const untouched: Edit = { base: stored.content, version: stored.version, content: stored.content, refresh: false };
  const edit = kept ?? untouched;
  const action = useAction(onSaved);

  const update = (change: (last: Edit) => Partial<Edit>) =>
    keep((last = untouched) => {
      const next = { ...last, ...change(last) };
      return same(next.content, next.base) && !next.refresh ? undefined : next;
    });
  /** Goes on from a later version, with whatever has been typed since `sent`. */
  const adopt = (later: Consultation, sent: Content, merged: Content, rest: Partial<Edit>) => {
    setAnswered(later);
    update(({ content }) => ({
      base: later.content,
      version: later.version,
      content: mergeContent(sent, content, merged).value,
      ...rest,
    }));
  };
  const store = async ({ base, version, content, refresh }: Edit, published?: boolean): Promise<void> => {
    const result = await saveMerging<Consultation>(
      { ...stored, version, content: base },
      { ...stored, version, content },
      {
        load: () => request(url),
        save: (mine) =>
          request(url, { method: "PATCH", body: { version: mine.version, content: mine.content, published, refresh } }),
        merge: (was, mine, theirs) => {
          const { value, conflicts } = mergeContent(was.content, mine.content, theirs.content);
          return { value: { ...theirs, content: value }, conflicts };
        },
      },
    );
    const {
      conflicts: paths,
      base: later,
      value: { content: mine },
    } = result;
    const theirs = mergeContent(base, later.content, mine).value;
    adopt(
      later,
      content,
      mine,
      paths.length > 0 ? { conflict: { paths, mine, theirs } } : { refresh: false, conflict: undefined },
    );
  };

  return {
    stored,
    edit,
    unsaved: kept !== undefined,
    action,
    change: (part: Partial<Content>) => update(({ content }) => ({ content: { ...content, ...part } })),
    setRefresh: (refresh: boolean) => update(() => ({ refresh })),
    /** Without `published`, that stays as the server has it. */
    save: (published?: boolean) => action.run(() => store(edit, published)),
    takeTheirs: () =>
      update(({ content, conflict }) => ({
        content: conflict ? mergeContent(conflict.mine, conflict.theirs, content).value : content,
        conflict: undefined,
      })),
    discard: () => keep(undefined),
  };
}
