import { useState } from "preact/hooks";
import { ApiError, apiUrl, request } from "../../api/client";
import { same } from "../../api/merge";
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
    try {
      const next = await request<Consultation>(url, {
        method: "PATCH",
        body: { version, content, published, refresh },
      });
      adopt(next, edit.content, next.content, { refresh: false, conflict: undefined });
    } catch (error) {
      const later = error instanceof ApiError && error.status === 409 && (await request<Consultation>(url));
      if (!later || later.version === version) throw error;
      const { value, conflicts: paths } = mergeContent(base, content, later.content);
      if (paths.length === 0)
        return store({ base: later.content, version: later.version, content: value, refresh }, published);
      const theirs = mergeContent(base, later.content, content).value;
      adopt(later, edit.content, value, { conflict: { paths, mine: value, theirs } });
    }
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
