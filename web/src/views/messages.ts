// Diagnostics in the command line's words, and the lines of debugging directives.

import { button, element, part, withCode } from "../dom";
import type { Position, Problem } from "../toolchain/protocol";
import { say } from "../words";

let shown = "";

export function showMessages(problems: Problem[], lines: string[], showPlace: (at: Position) => void): void {
  // Redrawing the same messages at each step would read them out again, and lose the reader's place.
  const wanted = JSON.stringify([problems, lines]);
  if (wanted === shown) return;
  shown = wanted;
  const entry = ({ severity, full, advice, range }: Problem): HTMLElement => {
    const [heading = "", ...rest] = full.split("\n");
    const place = range && button("quiet", () => showPlace(range[0]), say("show-place"));
    const title = element("div", "heading", element("b", "", heading), place);
    const prose = advice === null ? null : element("p", "advice", ...withCode(advice));
    return element("div", `problem ${severity}`, title, prose, element("pre", "", rest.join("\n")));
  };
  const directives = lines.length === 0 ? [] : [element("pre", "problem note", lines.join("\n"))];
  part("messages").replaceChildren(...problems.map(entry), ...directives);
  part("messages").hidden = problems.length + lines.length === 0;
}
