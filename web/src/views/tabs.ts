// Which pane is in front: one of three beside the code, and on a phone one of all.

import { part } from "../dom";

export type Tab = "program" | "listing" | "output" | "memory" | "why" | "manual";

export function showTab(tab: Tab): void {
  for (const list of document.querySelectorAll<HTMLElement>("[role=tablist]")) {
    const tabs = tabsOf(list);
    if (!tabs.some((own) => own.dataset.tab === tab)) continue;
    part(list.dataset.shows ?? "").dataset.front = tab;
    for (const own of tabs) {
      own.ariaSelected = String(own.dataset.tab === tab);
      own.tabIndex = own.dataset.tab === tab ? 0 : -1;
    }
  }
}

export function offerTabs(): void {
  for (const list of document.querySelectorAll<HTMLElement>("[role=tablist]")) {
    const tabs = tabsOf(list);
    for (const [index, own] of tabs.entries()) {
      own.addEventListener("click", () => showTab(own.dataset.tab as Tab));
      own.addEventListener("keydown", (event) => {
        const next = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
        const target = next === undefined ? undefined : tabs.at(next % tabs.length);
        if (!target) return;
        event.preventDefault();
        target.click();
        target.focus();
      });
    }
  }
  showTab("memory");
  showTab("program");
}

function tabsOf(list: HTMLElement): HTMLElement[] {
  return [...list.querySelectorAll<HTMLElement>("[role=tab]")];
}
