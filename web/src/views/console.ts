// The output, and the prompt that appears when the program asks for input.

import { byId, part, setText } from "../dom";
import type { State } from "../toolchain/protocol";

export class Console {
  private readonly prompt = part("prompt");
  private readonly field = byId("answer", HTMLInputElement);
  private focusedBefore: Element | null = null;

  constructor(answer: (text: string, isLast: boolean) => void) {
    const send = (text: string, isLast: boolean): void => {
      this.field.value = "";
      answer(text, isLast);
    };
    this.prompt.addEventListener("submit", (event) => {
      event.preventDefault();
      send(this.field.value + "\n", false);
    });
    part("end-of-file").addEventListener("click", () => send(this.field.value, true));
  }

  show(state: State | null, answers: string): void {
    this.showOutput(state?.output ?? "", state?.activity === "moving");
    setText(part("output-cut"), state?.outputCut ?? "");
    setText(part("answers"), answers.replaceAll("\n", " ⏎ "));
    this.showPrompt(state?.activity === "waiting");
  }

  private showOutput(text: string, isRushing: boolean): void {
    const output = part("output");
    const shown = output.textContent;
    output.ariaBusy = String(isRushing);
    if (text === shown) return;
    // A screen reader then reads only what is new.
    if (text.startsWith(shown)) output.append(text.slice(shown.length));
    else output.textContent = text;
    output.scrollTop = output.scrollHeight;
  }

  private showPrompt(isWaiting: boolean): void {
    if (isWaiting === !this.prompt.hidden) return;
    const hadFocus = this.prompt.contains(document.activeElement);
    this.prompt.hidden = !isWaiting;
    if (isWaiting) {
      this.focusedBefore = document.activeElement;
      this.field.focus();
      part("output").scrollTop = part("output").scrollHeight;
    } else if (hadFocus && this.focusedBefore instanceof HTMLElement) {
      this.focusedBefore.focus({ preventScroll: true });
    }
  }
}
