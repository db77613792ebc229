// What scripts/build-page.ts puts into the page beside its code.

import type { Vocabulary } from "./toolchain/protocol";

export interface Example {
  folder: string;
  name: string;
  /** The file, in base 64. */
  content: string;
  input: string;
}

export interface Embedded {
  worker: string;
  /** Compressed, in base 64. */
  wasm: string;
  /** By language code. */
  vocabularies: Record<string, Vocabulary>;
  examples: Example[];
  /** What a first visit shows. */
  welcome: { name: string; text: string };
}

export const embedded = JSON.parse(document.getElementById("embedded")?.textContent ?? "") as Embedded;
