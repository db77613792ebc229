// The borders between panes, which move by pointer or by key. A pane's size is its `flex-grow`, and is remembered.

import { lasting } from "../work/storage";

/** Of the two panes' room, neither gets less. */
const LEAST_SHARE = 0.12;
const KEY_SHARE = 0.04;

export function offerSplitters(): void {
  const sizes = recallSizes();
  const resize = (pane: HTMLElement, size: number | null): void => {
    pane.style.setProperty("--size", size === null ? null : String(size));
    pane.classList.toggle("sized", size !== null);
    if (size === null) sizes.delete(pane.id);
    else sizes.set(pane.id, size);
  };
  const remember = (): void => void lasting.write("layout", JSON.stringify(Object.fromEntries(sizes)));

  for (const splitter of document.querySelectorAll<HTMLElement>(".splitter")) {
    const [before, after] = [splitter.previousElementSibling, splitter.nextElementSibling];
    if (!(before instanceof HTMLElement && after instanceof HTMLElement)) continue;
    for (const pane of [before, after]) resize(pane, sizes.get(pane.id) ?? null);
    const isUpright = splitter.getAttribute("aria-orientation") === "vertical";
    const extent = (pane: HTMLElement): number => (isUpright ? pane.offsetWidth : pane.offsetHeight);
    const share = (): number => extent(before) / (extent(before) + extent(after)) || 0.5;
    const announce = (): void => splitter.setAttribute("aria-valuenow", String(Math.round(share() * 100)));
    const divide = (wanted: number | null): void => {
      const total = [before, after].reduce((sum, pane) => sum + Number(getComputedStyle(pane).flexGrow), 0);
      const first = Math.min(1 - LEAST_SHARE, Math.max(LEAST_SHARE, wanted ?? 0));
      resize(before, wanted === null ? null : total * first);
      resize(after, wanted === null ? null : total * (1 - first));
      announce();
      remember();
    };
    splitter.addEventListener("pointerdown", (event) => splitter.setPointerCapture(event.pointerId));
    splitter.addEventListener("pointermove", (event) => {
      if (!splitter.hasPointerCapture(event.pointerId)) return;
      const [from, to] = [before.getBoundingClientRect(), after.getBoundingClientRect()];
      divide(
        isUpright
          ? (event.clientX - from.left) / (to.right - from.left)
          : (event.clientY - from.top) / (to.bottom - from.top),
      );
    });
    splitter.addEventListener("dblclick", () => divide(null));
    splitter.addEventListener("keydown", (event) => {
      const sign = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1, Enter: 0 }[event.key];
      if (sign === undefined) return;
      event.preventDefault();
      divide(sign === 0 ? null : share() + sign * KEY_SHARE);
    });
    splitter.addEventListener("focus", announce);
    announce();
  }
}

function recallSizes(): Map<string, number> {
  try {
    const entries = Object.entries(JSON.parse(lasting.read("layout") ?? "{}") as object);
    return new Map(entries.filter(([, size]) => typeof size === "number" && size >= 1 && size <= 200));
  } catch {
    return new Map();
  }
}
