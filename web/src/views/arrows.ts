// The arrows over the picture. Links curve through the left margin; references cross to the heap.

export function drawArrows(boxes: HTMLElement): void {
  const origin = boxes.getBoundingClientRect();
  const edges = (target: Element): { left: number; right: number; y: number } => {
    const { left, right, top, height } = target.getBoundingClientRect();
    return { left: left - origin.left, right: right - origin.left, y: top + height / 2 - origin.top };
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
    if (linked) {
      const [from, to] = [edges(cell), edges(linked)];
      const reach = link === "static" ? Math.min(42, 26 + Math.abs(to.y - from.y) / 20) : 20;
      const [start, end] = [from.left - 1, to.left - 3];
      paths.push(
        arrow(link, `M${start} ${from.y} C${start - reach} ${from.y} ${end - reach} ${to.y} ${end} ${to.y}`),
      );
    }
    // Without source, a reference is a number like any other, so its arrow appears only when asked for.
    const isAsked = link === "" && cell.matches(":hover, :focus-visible");
    const referred = blocks.get(block ?? (isAsked ? value : undefined));
    if (referred) {
      const [from, to] = [edges(cell), edges(referred)];
      const end = to.left - 3;
      const [start, pull] = from.right < to.left ? [from.right + 1, 22] : [from.left - 1, -22];
      const path = `M${start} ${from.y} C${start + pull} ${from.y} ${end - 26} ${to.y} ${end} ${to.y}`;
      const isOuter = !isAsked && cell.matches(".frame + .frame .cell");
      paths.push(arrow(`reference ${block === undefined ? "possible" : isOuter ? "outer" : ""}`, path));
    }
  }
  document.getElementById("arrows")?.replaceChildren(...paths);
}

function arrow(kind: string, outline: string): SVGPathElement {
  const path = document.createElementNS("http://www.w3.org/2000/svg", "path");
  path.setAttribute("class", `arrow ${kind}`);
  path.setAttribute("d", outline);
  return path;
}
