// The menu of machines. Its first entry leaves the choice to the toolchain.

import { byId } from "../dom";
import { say, vocabulary } from "../words";

export class MachineMenu {
  private readonly menu = byId("machine", HTMLSelectElement);

  constructor(change: () => void) {
    this.menu.addEventListener("change", change);
  }

  get chosen(): string | null {
    return this.menu.value === "" ? null : this.menu.value;
  }

  /** A link may name a machine that this page lacks. It is listed, so that the toolchain can say so. */
  choose(chosen: string | null): void {
    const options = vocabulary().machines.map(({ name, about }) =>
      Object.assign(new Option(name, name), { title: about }),
    );
    if (chosen !== null && !options.some(({ value }) => value === chosen))
      options.push(new Option(chosen, chosen));
    this.menu.replaceChildren(new Option(say("recognise"), ""), ...options);
    this.menu.value = chosen ?? "";
  }
}
