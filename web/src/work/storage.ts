// The browser's storage, which may be full or forbidden.

const PREFIX = "pilha.";

export type Failure = "storage-full" | "not-saved";

export class Store {
  /** Merely naming a forbidden storage throws, so it is asked for each time. */
  constructor(private readonly storage: () => Storage) {}

  read(key: string): string | null {
    try {
      return this.storage().getItem(PREFIX + key);
    } catch {
      return null;
    }
  }

  /** Null removes the key. Says what went wrong, if anything did. */
  write(key: string, value: string | null): Failure | null {
    try {
      if (value === null) this.storage().removeItem(PREFIX + key);
      else this.storage().setItem(PREFIX + key, value);
      return null;
    } catch (error) {
      return error instanceof DOMException && error.name === "QuotaExceededError"
        ? "storage-full"
        : "not-saved";
    }
  }

  keys(): string[] {
    try {
      const storage = this.storage();
      const keys = Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? "");
      return keys.filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length));
    } catch {
      return [];
    }
  }
}

/** Shared by all tabs, and kept. */
export const lasting = new Store(() => localStorage);
/** This tab's own, which outlives a reload. */
export const ofTab = new Store(() => sessionStorage);
