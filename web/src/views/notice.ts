// One line of news above the panes.

import { button, element, part } from "../dom";
import { say } from "../words";

export function showNotice(label: string, ...more: (Node | string)[]): void {
  const text = element("span", "", say(label));
  text.dataset.text = label;
  const dismiss = button("quiet dismiss", hideNotice, say("dismiss"));
  dismiss.dataset.text = "dismiss";
  part("notice").replaceChildren(text, ...more, dismiss);
}

export function hideNotice(): void {
  part("notice").replaceChildren();
}
