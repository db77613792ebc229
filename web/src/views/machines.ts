// The menu of machines, by their titles. Its first entry leaves the choice to the toolchain.

import { byId, element } from "../dom";
import type { MachineEntry } from "../toolchain/protocol";
import { say, vocabulary } from "../words";

export class MachineMenu {
  private readonly menu = byId("machine", HTMLSelectElement);
  private shown = "";

  constructor(change: (machine: string | null) => void) {
    this.menu.addEventListener("change", () => change(this.menu.value === "" ? null : this.menu.value));
  }

  /** With a description, only its machine is on offer. */
  show(chosen: string | null, described: MachineEntry[] | null): void {
    const machines = described ?? vocabulary().machines;
    // Filling a menu anew would close it under the user's hand.
    const wanted = JSON.stringify([chosen, machines, say("recognise")]);
    if (wanted === this.shown) return;
    this.shown = wanted;
    const group = ({ name, about }: MachineEntry): HTMLElement => {
      const dialects = machines.filter((own) => own.name.startsWith(`${name}:`));
      const options = dialects.map((own) => new Option(`${own.name} — ${own.about}`, own.name));
      const title = about.charAt(0).replace(/[a-z]/, (first) => first.toUpperCase()) + about.slice(1);
      return Object.assign(element("optgroup", "", new Option(title, name), ...options), { label: name });
    };
    const groups = machines.filter(({ name }) => !name.includes(":")).map(group);
    // A link may name a machine that this page lacks. It is listed, so that the toolchain can say so.
    if (chosen !== null && !machines.some(({ name }) => name === chosen))
      groups.push(new Option(chosen, chosen));
    this.menu.replaceChildren(new Option(say("recognise"), ""), ...groups);
    this.menu.value = chosen ?? "";
  }
}
