// The editor's heading: the menu of the user's programs, and the open one's name.

import { byId, element, part, setText } from "../dom";
import { say } from "../words";
import type { Library, Program } from "../work/library";
import { BLANK } from "../work/work";

interface ProgramEvents {
  select(id: string): void;
  restore(id: string): void;
  create(): void;
  rename(name: string): void;
  remove(): void;
}

export function titleOf(name: string): string {
  return name === BLANK.name ? say("untitled") : name;
}

export class ProgramMenu {
  private readonly menu = byId("my-work", HTMLSelectElement);
  private readonly field = byId("new-name", HTMLInputElement);
  private name = BLANK.name;

  constructor(private readonly events: ProgramEvents) {
    this.menu.addEventListener("change", () => {
      const isDeleted = this.menu.selectedOptions[0]?.parentElement !== this.menu;
      (isDeleted ? events.restore : events.select)(this.menu.value);
    });
    part("new").addEventListener("click", events.create);
    part("delete").addEventListener("click", events.remove);
    part("rename").addEventListener("click", () => this.startRenaming());
    this.field.addEventListener("blur", () => this.endRenaming(true));
    this.field.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" && event.key !== "Escape") return;
      event.preventDefault();
      this.endRenaming(event.key === "Enter");
      part("rename").focus();
    });
  }

  show(library: Library): void {
    const counts = new Map<string, number>();
    const option = ({ id, work: { name } }: Program): HTMLElement => {
      const count = (counts.get(name) ?? 0) + 1;
      counts.set(name, count);
      return new Option(titleOf(name) + (count > 1 ? ` (${count})` : ""), id);
    };
    this.menu.replaceChildren(...library.programs().map(option));
    if (library.deleted.length > 0) {
      const deleted = element("optgroup", "", ...library.deleted.map(option));
      this.menu.append(Object.assign(deleted, { label: say("recently-deleted") }));
    }
    this.menu.value = library.current.id;
    this.name = library.current.work.name;
    // The style sheet puts the rest of the title after the name.
    const shown = this.name === BLANK.name ? "" : this.name;
    setText(part("file-name"), shown);
    part("file-name").dataset.rest = this.menu.selectedOptions[0]?.textContent.slice(shown.length) ?? "";
  }

  private startRenaming(): void {
    this.field.value = this.name === BLANK.name ? "" : this.name;
    this.field.hidden = false;
    this.field.focus();
    const dot = this.field.value.lastIndexOf(".");
    this.field.setSelectionRange(0, dot > 0 ? dot : this.field.value.length);
  }

  private endRenaming(isAccepted: boolean): void {
    if (this.field.hidden) return;
    this.field.hidden = true;
    const name = this.field.value.trim();
    if (isAccepted && name !== "" && name !== this.name) this.events.rename(name);
  }
}
