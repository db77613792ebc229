// News above the panes: one line that comes and goes, and one for each trouble with the storage, which stays.

import { button, element, part, withCode } from "../dom";
import { fillIn, say } from "../words";

type Line = "news" | "storage" | "damage";

interface Notice {
  /** In place of the label's `%1` and `%2`. */
  values?: string[];
  /** Buttons, by their labels. Each also ends the notice. */
  actions?: Record<string, () => void>;
  more?: Node[];
  line?: Line;
}

const lines = new Map<Line, { shown: HTMLElement; label: string; notice: Notice }>();

export function showNotice(label: string, notice: Notice = {}): void {
  const { values = [], actions = {}, more = [], line = "news" } = notice;
  const offer = (className: string, name: string, action?: () => void): HTMLElement => {
    const act = (): void => {
      hideNotice(line);
      action?.();
    };
    return button(className, act, say(name));
  };
  // The values go in last, so that a backtick in a file's name stays a backtick.
  const sentence = element("span", "", ...withCode(say(label, "%1", "%2")));
  for (const piece of sentence.childNodes) piece.textContent = fillIn(piece.textContent ?? "", values);
  const shown = element(
    "div",
    line,
    sentence,
    ...more,
    ...Object.entries(actions).map(([name, action]) => offer("", name, action)),
    offer("quiet dismiss", "dismiss"),
  );
  hideNotice(line);
  lines.set(line, { shown, label, notice });
  part("notice").append(shown);
}

export function hideNotice(line: Line = "news"): void {
  lines.get(line)?.shown.remove();
  lines.delete(line);
}

export function translateNotices(): void {
  for (const { label, notice } of [...lines.values()]) showNotice(label, notice);
}
