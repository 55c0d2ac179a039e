import { t } from "../i18n";
import { ApiError, request } from "./client";
import { merge, same } from "./merge";

/** An edit that the server does not have yet, and the state that it was made on. */
export interface Edit<E> {
  base: E;
  mine: E;
}

/** How a resource `S` is edited as a value `E`. */
export interface Editing<S, E> {
  editable: (stored: S) => E;
  /** Mends what an edit or a merge may break, such as names that must differ. */
  tidy?: (value: E) => E;
  /** The request's body, from the fields that differ from the stored ones. */
  body?: (changed: Partial<E>) => object;
}

/** How often a save is tried while others keep getting in first. */
const ATTEMPTS = 5;

/**
 * Saves each edit of a resource that has a version, by PATCH. An edit stays until the server has it. It is merged with
 * what others have saved meanwhile, and waits for a decision where both changed the same value.
 */
export class Autosave<S extends { version: number }, E extends object> {
  stored?: S;
  /** Why the last load or save failed. */
  error?: unknown;
  private waiting = 0;
  private queue: Promise<unknown> = Promise.resolve();

  /** @param onChange hears of every change of state, with the edit to keep */
  constructor(
    private readonly url: string,
    private readonly editing: Editing<S, E>,
    private pending: Edit<E> | undefined,
    private readonly onChange: (pending: Edit<E> | undefined) => void,
  ) {}

  /** What is stored, with the edit on it. */
  get value(): E | undefined {
    return this.merged()?.value;
  }

  /** Whether the edit and somebody else's disagree. */
  get conflicting(): boolean {
    return Boolean(this.merged()?.conflicts.length);
  }

  get unsaved(): boolean {
    return this.pending !== undefined;
  }

  get busy(): boolean {
    return this.waiting > 0;
  }

  /** Whether the resource has been deleted, or never was. */
  gone = false;

  edit(change: (value: E) => E): void {
    const { value, stored } = this;
    if (!value || !stored) return;
    const base = this.conflicting && this.pending ? this.pending.base : this.editing.editable(stored);
    this.pending = { base, mine: change(value) };
    void this.enqueue(() => this.save());
  }

  /** Reads what is stored, and tries any edit again. */
  refresh(): Promise<void> {
    return this.enqueue(() => this.load().then(() => this.save()));
  }

  /** Settles a conflict for this side. */
  overwrite(): void {
    const { value, stored } = this;
    if (value && stored) this.pending = { base: this.editing.editable(stored), mine: value };
    void this.enqueue(() => this.save());
  }

  discard(): void {
    this.pending = undefined;
    void this.refresh();
  }

  /** Resolves once every edit so far is stored, and rejects if one is not. */
  async saved(): Promise<void> {
    await this.queue;
    if (this.pending) throw new Error(t("common.someChangesNot"));
  }

  private merged() {
    if (!this.stored) return undefined;
    const theirs = this.editing.editable(this.stored);
    if (!this.pending) return { value: theirs, conflicts: [] };
    const { value, conflicts } = merge(this.pending.base, this.pending.mine, theirs);
    return { value: this.editing.tidy?.(value) ?? value, conflicts };
  }

  private enqueue(step: () => Promise<void>): Promise<void> {
    this.waiting++;
    this.onChange(this.pending);
    const done = this.queue
      .then(step)
      .then(
        () => undefined,
        (error: unknown) => error,
      )
      .then((error) => {
        this.error = error;
        this.waiting--;
        this.onChange(this.pending);
      });
    this.queue = done;
    return done;
  }

  private async load(): Promise<void> {
    try {
      const stored = await request<S>(this.url);
      if (!same(stored, this.stored)) this.stored = stored;
    } catch (error) {
      this.gone ||= error instanceof ApiError && error.status === 404;
      throw error;
    }
  }

  private async save(attempt = 1): Promise<void> {
    const { pending, stored, value } = this;
    if (!pending || !stored || !value || this.conflicting) return;
    const theirs = this.editing.editable(stored);
    const changed = Object.entries(value).filter(([name, field]) => !same(field, theirs[name as keyof E]));
    try {
      if (changed.length > 0) {
        const fields = Object.fromEntries(changed) as Partial<E>;
        const body = { ...(this.editing.body?.(fields) ?? fields), version: stored.version };
        this.stored = await request<S>(this.url, { method: "PATCH", body });
      }
      // An edit that came meanwhile was made on the value that was sent.
      this.pending = this.pending && this.pending !== pending ? { base: value, mine: this.pending.mine } : undefined;
    } catch (error) {
      if (!(error instanceof ApiError && [404, 409].includes(error.status)) || attempt === ATTEMPTS) throw error;
      await this.load();
      if (this.stored?.version === stored.version) throw error;
      await this.save(attempt + 1);
    }
  }
}
