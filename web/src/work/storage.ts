// The browser's storage, which may be full or forbidden.

type Key = "work" | "language" | "theme";

export function recall(key: Key): string | null {
  try {
    return localStorage.getItem(`pilha.${key}`);
  } catch {
    return null;
  }
}

/** Says whether it worked. */
export function remember(key: Key, value: string): boolean {
  try {
    localStorage.setItem(`pilha.${key}`, value);
    return true;
  } catch {
    return false;
  }
}
