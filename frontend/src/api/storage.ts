/** Texts by name. Where the browser forbids its storage, they last as long as the page. */
export class Store {
  private readonly unstored = new Map<string, string>();

  constructor(private readonly storage: () => Storage) {}

  get(name: string): string | undefined {
    try {
      return this.unstored.get(name) ?? this.storage().getItem(`ridgeline.${name}`) ?? undefined;
    } catch {
      return undefined;
    }
  }

  /** Forgets it if the text is undefined. */
  set(name: string, text: string | undefined): void {
    this.unstored.delete(name);
    try {
      if (text === undefined) this.storage().removeItem(`ridgeline.${name}`);
      else this.storage().setItem(`ridgeline.${name}`, text);
    } catch {
      if (text !== undefined) this.unstored.set(name, text);
    }
  }

  clear(): void {
    this.unstored.clear();
    try {
      for (const name of Object.keys(this.storage()))
        if (name.startsWith("ridgeline.")) this.storage().removeItem(name);
    } catch {
      // Nothing was stored.
    }
  }
}

/** For every page of this server, until the person clears the browser's data. */
export const browserStore = new Store(() => localStorage);

/** For this tab, until it is closed. */
export const tabStore = new Store(() => sessionStorage);
