// Steps by itself, at a pace that a room can follow, up to a breakpoint or the end.

import { byId, part } from "../dom";
import type { Driver } from "../toolchain/driver";
import type { State } from "../toolchain/protocol";

export class Player {
  private readonly speed = byId("speed", HTMLSelectElement);
  private state: State | null = null;
  /** Stands for the present spell of playing. */
  private spell: object | null = null;

  constructor(private readonly driver: Driver) {
    part("play").addEventListener("click", () => (this.spell ? this.pause() : void this.play()));
  }

  show(state: State | null): void {
    this.state = state;
  }

  pause(): void {
    this.spell = null;
    part("play").ariaPressed = "false";
  }

  private async play(): Promise<void> {
    const spell = (this.spell = {});
    part("play").ariaPressed = "true";
    if (this.state?.picture.outcome) await this.driver.goTo(0);
    while (this.spell === spell) {
      // At a prompt the user's answer completes the step.
      if (this.state?.activity !== "waiting") await this.driver.move("next");
      if (this.spell !== spell) return;
      if (this.hasArrived()) return this.pause();
      await new Promise((resolve) => setTimeout(resolve, 1000 / Number(this.speed.value)));
    }
  }

  private hasArrived(): boolean {
    if (this.state === null) return true;
    const { activity, picture, isObjected, breakpoints } = this.state;
    const isAtBreakpoint =
      activity === "still" && breakpoints.some(([address]) => address === picture.address);
    return picture.outcome !== null || isObjected || isAtBreakpoint;
  }
}
