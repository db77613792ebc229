// The answers of `why`, drawn.

import { button, element, withCode } from "../dom";
import type { Derivation, Moment, Repair, Suspect, Verdict } from "../toolchain/protocol";
import { say } from "../words";
import { drawProblem, type ProblemEvents } from "./messages";

export interface AnswerEvents extends ProblemEvents {
  goTo(step: number): void;
  showSuspect(suspect: Suspect): void;
  repair(repair: Repair): void;
}

/** The toolchain's sentences follow a word such as "error:" on the command line. */
function sentence(className: string, text: string): HTMLElement {
  return element("p", className, ...withCode(text.charAt(0).toUpperCase() + text.slice(1)));
}

export function drawVerdict(verdict: Verdict, events: AnswerEvents): HTMLElement[] {
  const { outcome, summary, problems, parting, suspects, notes, derivation } = verdict;
  const [first, ...others] = suspects.map((suspect, index) => drawSuspect(suspect, index === 0, events));
  return [
    sentence(`summary ${outcome}`, summary),
    first,
    parting && sentence("", parting[1]),
    ...notes.map((note) => sentence("hint", note)),
    ...problems.map((problem) => drawProblem(problem, events)),
    others.length > 0 && element("details", "", element("summary", "", say("less-likely")), ...others),
    ...(derivation ? drawDerivation(derivation, events) : []),
  ].filter((drawn) => drawn instanceof HTMLElement);
}

function drawSuspect(suspect: Suspect, isFirst: boolean, events: AnswerEvents): HTMLElement {
  const { message, details, repair } = suspect;
  return element(
    "div",
    isFirst ? "finding first" : "finding",
    sentence("", message),
    ...details.map((detail) => sentence("hint", detail)),
    element(
      "div",
      "actions",
      repair &&
        button(isFirst ? "primary" : "", () => events.repair(repair), say(isFirst ? "repair" : "try-it")),
      button("quiet", () => events.showSuspect(suspect), say("show-place")),
    ),
  );
}

export function drawDerivation({ end, parts, decisions }: Derivation, events: AnswerEvents): HTMLElement[] {
  const row = ({ text, step, place }: Moment, heading: Node | null): HTMLElement => {
    const line = place?.[2] ?? place?.[1] ?? null;
    const where = [
      line === null ? [] : say("at-line", String(line)),
      step === null ? [] : say("at-step", String(step)),
    ];
    const content = [
      element("span", "where", where.flat().join(", ")),
      " ",
      heading,
      " ",
      element("span", "origin", ...withCode(text)),
    ];
    if (step === null) return element("li", "", element("div", "moment", ...content));
    const choose = (): void => {
      document.querySelector(".moment[aria-current]")?.removeAttribute("aria-current");
      made.ariaCurrent = "step";
      events.goTo(step);
    };
    const made = button("moment", choose, ...content);
    return element("li", "", made);
  };
  const tree = parts.map(({ depth, value, expression, origin }) => {
    const made = row(
      origin,
      element("code", "calculation", element("b", "", value), expression && ` = ${expression}`),
    );
    made.style.setProperty("--depth", String(depth));
    return made;
  });
  const branches = decisions.map((decision) => row(decision, null));
  return [
    element("h3", "", say("how-computed")),
    element("p", "hint", say("part-hint")),
    element("ol", "derivation", row(end, null), ...tree),
    ...(branches.length === 0
      ? []
      : [element("h3", "", say("decisions")), element("ol", "derivation", ...branches)]),
  ];
}
