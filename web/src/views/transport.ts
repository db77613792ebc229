// The buttons that move the run, their keys, the timeline, and the sentence on the next step.

import { byId, part, setText } from "../dom";
import type { Driver } from "../toolchain/driver";
import type { State } from "../toolchain/protocol";

export class Transport {
  private readonly timeline = byId("timeline", HTMLInputElement);
  /** Where the user has put the timeline. It stays there while the run catches up. */
  private wanted: number | null = null;

  constructor(driver: Driver) {
    const controls: [id: string, key: string, action: () => void][] = [
      ["run", "Control+Enter", () => driver.run()],
      ["continue", "F8", () => driver.proceed()],
      ["stop", "Escape", () => driver.stop()],
      ["rewind", "F4", () => driver.seek(0)],
      ["step-back", "F7", () => driver.move("previous")],
      ["step", "F10", () => driver.move("next")],
    ];
    for (const [id, key, action] of controls) {
      part(id).addEventListener("click", () => {
        this.wanted = null;
        action();
      });
      part(id).title = key.replace("Control", "Ctrl");
      part(id).ariaKeyShortcuts = key;
    }
    const press = (event: KeyboardEvent): void => {
      const pressed = (event.ctrlKey || event.metaKey ? "Control+" : "") + event.key;
      const [id] = controls.find(([, key]) => key === pressed) ?? [];
      if (id === undefined || event.shiftKey || event.altKey) return;
      // Escape also closes menus and tooltips.
      if (id !== "stop") event.preventDefault();
      part(id).click();
    };
    // Before the editor, which has its own use for Ctrl+Enter.
    document.addEventListener("keydown", press, { capture: true });
    this.timeline.addEventListener("input", () => {
      this.wanted = this.timeline.valueAsNumber;
      driver.seek(this.wanted);
    });
  }

  show(state: State | null): void {
    const {
      step = 0,
      furthest = 0,
      instruction = null,
      sentence = "",
      outcome = null,
    } = state?.picture ?? {};
    const isMoving = state?.activity === "moving";
    if (this.wanted === step || furthest === 0) this.wanted = null;
    this.timeline.max = String(furthest);
    this.timeline.ariaValueText = state?.status ?? null;
    this.timeline.value = String(this.wanted ?? step);
    part("transport").dataset.state = outcome ?? state?.activity ?? "";
    part("narration").ariaBusy = String(isMoving);
    setText(part("status"), state?.status ?? "");
    setText(part("instruction"), isMoving || outcome === "finished" ? "" : (instruction ?? ""));
    setText(part("sentence"), isMoving ? "" : sentence);
    setText(part("remark"), state?.remark ?? "");
  }
}
