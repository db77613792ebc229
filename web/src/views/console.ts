// The terminal: the output, with the typed lines and the prompt in its flow.

import { byId, element, part, setText, withCode } from "../dom";
import type { State } from "../toolchain/protocol";
import { Printout } from "./printout";
import { showTab } from "./tabs";

interface ConsoleEvents {
  answer(text: string, isLast: boolean): void;
  /** The user asks about the character that has so many after it, in the output up to that step. */
  ask(step: number, after: number): void;
}

export class Console {
  private readonly output = part("output");
  private readonly field = byId("answer", HTMLInputElement);
  private readonly printout: Printout;
  private step = 0;
  /** The most room that this program's output has asked for. */
  private tallest = 0;

  constructor(events: ConsoleEvents) {
    this.printout = new Printout((after) => events.ask(this.step, after));
    const send = (text: string, isLast: boolean): void => {
      this.field.value = "";
      this.field.focus();
      events.answer(text, isLast);
    };
    part("prompt").addEventListener("submit", (event) => {
      event.preventDefault();
      send(this.field.value + "\n", false);
    });
    part("end-of-file").addEventListener("click", () => send(this.field.value, true));
    this.field.addEventListener("keydown", (event) => {
      if (event.key !== "d" || !event.ctrlKey) return;
      event.preventDefault();
      send(this.field.value, true);
    });
    // The field would join several lines into one.
    this.field.addEventListener("paste", (event) => {
      const lines = (this.field.value + (event.clipboardData?.getData("text") ?? "")).split(/\r\n?|\n/);
      const unfinished = lines.pop() ?? "";
      if (lines.length === 0) return;
      event.preventDefault();
      send(lines.join("\n") + "\n", false);
      this.field.value = unfinished;
    });
    this.output.addEventListener("click", ({ target }) => {
      if (target === this.output && getSelection()?.isCollapsed) this.field.focus();
    });
  }

  /** Another program starts with a small console again. */
  forgetHeight(): void {
    this.tallest = 0;
  }

  show(state: State | null): void {
    const activity = state?.activity ?? "still";
    this.step = state?.picture.step ?? 0;
    this.output.ariaBusy = String(activity === "moving");
    const hasChanged = this.printout.show(state?.output ?? "", state?.echoes ?? [], activity === "moving");
    setText(part("output-cut"), state?.outputCut ?? "");
    part("click-hint").hidden = !state?.output.trim() || activity !== "still" || state.outputCut !== null;
    this.showVariables(state?.variables ?? "");
    // Between two questions the field stays, so that what is typed ahead is not lost.
    if (activity !== "moving") this.showPrompt(activity === "waiting");
    this.makeRoom();
    if (hasChanged || activity === "waiting") this.output.scrollTop = this.output.scrollHeight;
  }

  private showVariables(text: string): void {
    part("variables").hidden = text === "";
    const [heading = "", ...lines] = text.split("\n");
    part("variables").replaceChildren(
      element("p", "", ...withCode(heading)),
      element("pre", "", lines.join("\n")),
    );
  }

  private showPrompt(isWaiting: boolean): void {
    // Back on the button that began the run, one more Enter would begin another.
    if (!isWaiting && document.activeElement === this.field) this.output.focus({ preventScroll: true });
    this.field.hidden = part("prompt").hidden = !isWaiting;
    if (!isWaiting) return void (this.field.value = "");
    if (this.field.offsetParent === null) showTab("output");
    this.field.focus({ preventScroll: true });
  }

  /** It only grows, so that stepping back and forth does not shake the page. */
  private makeRoom(): void {
    const needed = part("printed").offsetHeight + part("variables").scrollHeight;
    this.tallest = Math.max(this.tallest, needed);
    part("console").style.setProperty("--needed", `${this.tallest}px`);
  }
}
