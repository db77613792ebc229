// The reference for the program's language and machine, and the page's keys.

import { element, part, withCode } from "../dom";
import { embedded, type Sheet } from "../embedded";
import type { Analysis, Manual } from "../toolchain/protocol";
import { language, say } from "../words";
import { keyedButtons } from "./keys";

const OTHER_KEYS = {
  F9: "key-breakpoint",
  "Tab, Shift+Tab": "key-indent",
  "Esc → Tab": "key-leave",
  "Ctrl+F": "key-search",
  "Ctrl+/": "key-comment",
  "Ctrl+Space": "key-complete",
  "←, →, Enter": "key-value",
  "Ctrl+D": "end-of-file",
};

let shown = "";

export function showManual(
  { sourceLanguage, sourceExtension, machine }: Analysis,
  manual: Manual | null,
): void {
  const wanted = JSON.stringify([language(), sourceLanguage, machine, manual]);
  if (wanted === shown) return;
  shown = wanted;
  const sheet = embedded.sheets[sourceExtension ?? ""];
  part("manual").replaceChildren(
    element("h2", "unseen", say("manual")),
    ...(sheet ? [section(sourceLanguage ?? "", true, ...ofLanguage(sheet))] : []),
    manual
      ? section(manual.machines[0]?.about ?? "", !sheet, ...ofMachine(manual))
      : element("p", "hint", say("manual-hint")),
    section(say("keys"), !manual, ofKeys()),
  );
}

function section(title: string, open: boolean, ...content: HTMLElement[]): HTMLElement {
  return Object.assign(element("details", "", element("summary", "", title), ...content), { open });
}

function ofLanguage({ topics, grammar }: Sheet): HTMLElement[] {
  const all: Sheet["topics"] = [...topics, ["grammar", grammar]];
  return all.flatMap(([label, code]) => [element("h3", "", say(label)), element("pre", "", code)]);
}

function ofMachine({ machines, instructions }: Manual): HTMLElement[] {
  const rows = instructions.flatMap(({ form, effect, text }) => [
    element("dt", "", element("code", "", form), " ", element("code", "effect", effect)),
    element("dd", "", ...withCode(text)),
  ]);
  const dialects = machines
    .slice(1)
    .flatMap(({ name, about }) => [
      element("dt", "", element("code", "", name)),
      element("dd", "", ...withCode(about)),
    ]);
  return [
    element("dl", "", ...rows),
    ...(dialects.length === 0 ? [] : [element("h3", "", say("dialects")), element("dl", "", ...dialects)]),
  ];
}

function ofKeys(): HTMLElement {
  const keys = [
    ...keyedButtons().map(({ dataset }) => [dataset.key, dataset.tip]),
    ...Object.entries(OTHER_KEYS),
  ];
  const rows = keys.flatMap(([key = "", label = ""]) => [
    element("dt", "", element("kbd", "", key)),
    element("dd", "", say(label)),
  ]);
  return element("dl", "keys", ...rows);
}
