// The page's labels, which come from the toolchain's catalogues.

import { embedded } from "./embedded";
import type { Vocabulary } from "./toolchain/protocol";

export function language(): string {
  return document.documentElement.lang;
}

export function vocabulary(): Vocabulary {
  return embedded.vocabularies[language()] ?? { labels: {}, machines: [], presets: [] };
}

export function say(label: string, ...values: string[]): string {
  return fillIn(vocabulary().labels[label] ?? label, values);
}

/** The values take the places of `%1` and `%2`. */
export function fillIn(text: string, values: string[]): string {
  return text.replace(/%(\d)/g, (_, number: string) => values[Number(number) - 1] ?? "");
}

/** Takes the first language that the page has, and labels everything that page.html marks. */
export function speak(wanted: readonly string[]): void {
  const codes = wanted.map((locale) => locale.slice(0, 2).toLowerCase());
  document.documentElement.lang = codes.find((code) => code in embedded.vocabularies) ?? "en";
  for (const marked of document.querySelectorAll<HTMLElement>(
    "[data-text], [data-name], [data-hint], [data-tip]",
  )) {
    const { text, name, hint, tip, key } = marked.dataset;
    if (text !== undefined) marked.textContent = say(text);
    if (name !== undefined) marked.setAttribute("aria-label", say(name));
    if (hint !== undefined) marked.setAttribute("placeholder", say(hint));
    if (tip !== undefined) marked.title = say(tip) + (key === undefined ? "" : ` (${key})`);
  }
}
