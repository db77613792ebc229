// Diagnostics in the command line's words, and the lines of debugging directives.

import { button, element, part, withCode } from "../dom";
import type { Position, Problem } from "../toolchain/protocol";
import { say } from "../words";

export interface ProblemEvents {
  showPlace(at: Position): void;
  chooseMachine(name: string): void;
}

let shown = "";

export function showMessages(problems: Problem[], lines: string[], events: ProblemEvents): void {
  // Redrawing the same messages at each step would read them out again, and lose the reader's place.
  const wanted = JSON.stringify([problems, lines]);
  if (wanted === shown) return;
  shown = wanted;
  const directives = lines.length === 0 ? [] : [element("pre", "problem note", lines.join("\n"))];
  part("messages").replaceChildren(...problems.map((problem) => drawProblem(problem, events)), ...directives);
  part("messages").hidden = problems.length + lines.length === 0;
  part("messages").scrollTop = 0;
  // On a phone the messages are not on every tab.
  part("phone-tabs").dataset.severity = problems[0]?.severity ?? "";
  requestAnimationFrame(revealCarets);
}

export function drawProblem(problem: Problem, events: ProblemEvents): HTMLElement {
  const { severity, full, advice, machines, range } = problem;
  const [heading = "", ...rest] = full.split("\n");
  const place = range && button("quiet", () => events.showPlace(range[0]), say("show-place"));
  const choices = machines.map((name) =>
    button("quiet", () => events.chooseMachine(name), say("use-machine", name)),
  );
  // Bare margins only space the excerpt out.
  const excerpt = rest.filter((line) => !/^[\s|]*$/.test(line)).map(drawLine);
  return element(
    "div",
    `problem ${severity}`,
    element("div", "heading", element("b", "", heading), " ", place),
    advice === null ? null : element("p", "advice", ...withCode(advice), " ", ...choices),
    element("pre", "", ...excerpt),
    ...(advice === null ? choices : []),
  );
}

/** Code and the carets under it must stay in their columns, so only the words after them may wrap. */
function drawLine(line: string): HTMLElement {
  const [, fixed = line, words = ""] = /^(\s*\|[\s|^\-_/]*|\s*= )(.*)$/.exec(line) ?? [];
  const start = element("span", fixed.includes("^") ? "carets" : "", fixed);
  return element("span", "line", start, words === "" ? null : element("span", "words", words), "\n");
}

/** In a long line they would be out of sight. */
function revealCarets(): void {
  for (const carets of part("messages").querySelectorAll<HTMLElement>(".carets")) {
    const excerpt = carets.closest("pre");
    const column = (carets.textContent.indexOf("^") / carets.textContent.length) * carets.offsetWidth;
    if (!excerpt || excerpt.scrollWidth <= excerpt.clientWidth) continue;
    excerpt.tabIndex = 0;
    if (column > excerpt.clientWidth * 0.8) excerpt.scrollLeft = column - excerpt.clientWidth / 2;
  }
}
