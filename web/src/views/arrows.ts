// The arrows over the picture. Links curve through the left margin, and references cross to the heap.
// A reference that starts in the heap's own column goes round by the right margin.

import { part } from "../dom";

interface Edges {
  left: number;
  right: number;
  middle: number;
  bottom: number;
}

export function drawArrows(boxes: HTMLElement): void {
  const origin = boxes.getBoundingClientRect();
  const edges = (target: Element): Edges => {
    const { left, right, bottom, height } = target.getBoundingClientRect();
    const lowest = bottom - origin.top;
    return {
      left: left - origin.left,
      right: right - origin.left,
      middle: lowest - height / 2,
      bottom: lowest,
    };
  };
  const byData = (name: string): Map<string | undefined, HTMLElement> =>
    new Map(
      [...boxes.querySelectorAll<HTMLElement>(`[data-${name}]`)].map((own) => [own.dataset[name], own]),
    );
  const [frames, blocks] = [byData("base"), byData("reference")];
  const paths: SVGPathElement[] = [];

  for (const cell of boxes.querySelectorAll<HTMLElement>(".cell")) {
    const { link = "", frame, block, value } = cell.dataset;
    const linked = frames.get(frame);
    if (linked) paths.push(arrow(link, linkOutline(edges(cell), edges(linked), link === "static")));
    // Any number may be used as a reference, so the user can ask where it would lead.
    const isAsked = link === "" && cell.matches(":hover, :focus-visible");
    const referred = blocks.get(block ?? (isAsked ? value : undefined));
    if (referred) {
      const grid = cell.closest(".items");
      const isOuter = !isAsked && cell.matches(".frame + .frame .cell");
      const kind = `reference ${block === undefined ? "possible" : isOuter ? "outer" : ""}`;
      paths.push(arrow(kind, referenceOutline(edges(cell), grid && edges(grid), edges(referred))));
    }
  }
  document.getElementById("arrows")?.replaceChildren(...paths);
  for (const key of part("legend").querySelectorAll("span"))
    key.hidden = !paths.some((path) => path.classList.contains(key.className));
}

function linkOutline(from: Edges, to: Edges, isWide: boolean): string {
  const reach = isWide ? Math.min(42, 26 + Math.abs(to.middle - from.middle) / 20) : 20;
  const [start, end] = [from.left - 1, to.left - 3];
  return `M${start} ${from.middle} C${start - reach} ${from.middle} ${end - reach} ${to.middle} ${end} ${to.middle}`;
}

/** From a cell in a grid, the arrow first follows the line under its row, where it hides no value. */
function referenceOutline(from: Edges, grid: Edges | null, to: Edges): string {
  const [x, y] = grid ? [grid.right + 1, from.bottom] : [from.right + 1, from.middle];
  const start = grid ? `M${(from.left + from.right) / 2} ${y} H${x}` : `M${x} ${y}`;
  const reach = Math.min(30, 18 + Math.abs(to.middle - y) / 20);
  const [end, pull] = x < to.left ? [to.left - 3, -26] : [to.right + 3, reach];
  return `${start} C${x + reach} ${y} ${end + pull} ${to.middle} ${end} ${to.middle}`;
}

function arrow(kind: string, outline: string): SVGPathElement {
  const path = document.createElementNS("http://www.w3.org/2000/svg", "path");
  path.setAttribute("class", `arrow ${kind}`);
  path.setAttribute("d", outline);
  return path;
}
