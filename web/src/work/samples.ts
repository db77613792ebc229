// The work that comes with the page.

import { embedded, type Example } from "../embedded";
import { language } from "../words";
import { BLANK, type Work } from "./work";

export function welcome(): Work {
  return { ...BLANK, ...embedded.welcomes[language()] };
}

export function workOf({ name, text, input, description, source }: Example): Work {
  return { ...BLANK, name, text, input, description, source };
}

/** Whether its text is still as it came. */
export function isSample(work: Work): boolean {
  const samples = [...Object.values(embedded.welcomes), ...embedded.examples];
  return samples.some(({ name, text }) => name === work.name && text === work.text);
}
