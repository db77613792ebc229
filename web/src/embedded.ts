// What scripts/build-page.ts puts into the page beside its code.

import type { Attachment, Vocabulary } from "./toolchain/protocol";

export interface Example {
  folder: string;
  name: string;
  /** The heading of its folder, which is a name. */
  group: string;
  /** By language code. */
  titles: Record<string, string>;
  text: string;
  input: string;
  description: Attachment | null;
  source: Attachment | null;
}

/** A source language in short. */
export interface Sheet {
  /** Code under the label of each topic. */
  topics: [label: string, code: string][];
  grammar: string;
  keywords: string[];
}

export interface Embedded {
  worker: string;
  /** Compressed, in base 64. */
  wasm: string;
  /** By language code. */
  vocabularies: Record<string, Vocabulary>;
  examples: Example[];
  /** What a first visit shows, by language code. */
  welcomes: Record<string, Attachment>;
  /** By the extension of the language's files. */
  sheets: Record<string, Sheet>;
}

export const embedded = JSON.parse(document.getElementById("embedded")?.textContent ?? "") as Embedded;
