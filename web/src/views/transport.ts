// The buttons that move the run, their keys, the timeline, and the sentence on the next step.

import { byId, part, setText } from "../dom";
import type { Driver } from "../toolchain/driver";
import type { Destination, State } from "../toolchain/protocol";
import { Player } from "./player";

interface TransportEvents {
  run(): void;
  stop(): void;
}

export class Transport {
  readonly player: Player;
  private readonly timeline = byId("timeline", HTMLInputElement);
  private readonly stepField = byId("go-to-step", HTMLInputElement);
  /** Where the user has put the timeline. It stays there while the run catches up. */
  private wanted: number | null = null;

  constructor(driver: Driver, events: TransportEvents) {
    this.player = new Player(driver);
    const move = (to: Destination) => () => void driver.move(to);
    const actions: Record<string, () => void> = {
      run: events.run,
      stop: events.stop,
      continue: () => driver.proceed(),
      rewind: () => driver.seek(0),
      step: move("next"),
      "step-back": move("previous"),
      "next-line": move({ line: "forward" }),
      "previous-line": move({ line: "backward" }),
      "step-over": move({ over: "forward" }),
      "back-over": move({ over: "backward" }),
      "step-out": move({ out: "forward" }),
      "back-out": move({ out: "backward" }),
    };
    for (const [id, action] of Object.entries(actions)) {
      part(id).addEventListener("click", () => {
        this.wanted = null;
        this.player.pause();
        action();
      });
    }
    this.timeline.addEventListener("input", () => {
      this.player.pause();
      this.wanted = this.timeline.valueAsNumber;
      driver.seek(this.wanted);
    });
    const field = this.stepField;
    const goTo = (): void => {
      const step = field.valueAsNumber;
      if (!Number.isSafeInteger(step) || step < 0) return void field.reportValidity();
      this.wanted = null;
      this.player.pause();
      void driver.goTo(step);
    };
    field.addEventListener("keydown", ({ key }) => key === "Enter" && goTo());
    // A phone's number pad has no Enter.
    field.addEventListener("change", () => field.value !== "" && goTo());
    part("more").addEventListener("click", () => {
      part("more").ariaExpanded = String(part("transport").classList.toggle("expanded"));
    });
  }

  /** What is shown is out of date, until the next `show`. */
  markBusy(): void {
    part("narration").ariaBusy = "true";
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
    this.player.show(state);
    if (this.stepField !== document.activeElement) this.stepField.value = "";
    if (this.wanted === step || furthest === 0) this.wanted = null;
    this.timeline.max = String(furthest);
    this.timeline.ariaValueText = state?.status ?? null;
    this.timeline.value = String(this.wanted ?? step);
    part("transport").dataset.state = state?.isObjected ? "fault" : (outcome ?? state?.activity ?? "");
    part("narration").ariaBusy = String(isMoving);
    setText(part("status"), state?.status ?? "");
    setText(part("instruction"), isMoving || outcome === "finished" ? "" : (instruction ?? ""));
    setText(part("sentence"), isMoving ? "" : sentence);
    setText(part("remark"), state?.remark ?? "");
  }
}
