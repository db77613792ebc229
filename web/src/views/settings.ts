// The controls that hold a part of the work besides its text: its input, switches, preset and the files beside it.

import { button, byId, element, icon, part } from "../dom";
import type { Analysis } from "../toolchain/protocol";
import { say, vocabulary } from "../words";
import type { Work } from "../work/work";

export class Settings {
  private readonly input = byId("input", HTMLTextAreaElement);
  private readonly expected = byId("expected", HTMLTextAreaElement);
  private readonly printStores = byId("print-stores", HTMLInputElement);
  private readonly sanitize = byId("sanitize", HTMLInputElement);
  private readonly preset = byId("preset", HTMLSelectElement);
  private extension: string | null = null;

  constructor(private readonly change: (changes: Partial<Work>) => void) {
    this.input.addEventListener("input", () => change({ input: this.input.value }));
    this.expected.addEventListener("input", () => change({ expected: this.expected.value }));
    this.printStores.addEventListener("change", () => change({ printStores: this.printStores.checked }));
    this.sanitize.addEventListener("change", () => change({ sanitize: this.sanitize.checked }));
    this.preset.addEventListener("change", () => change({ preset: this.preset.value || null }));
  }

  show(work: Work): void {
    if (this.input.value !== work.input) this.input.value = work.input;
    if (this.expected.value !== work.expected) this.expected.value = work.expected;
    this.printStores.checked = work.printStores;
    this.sanitize.checked = work.sanitize;
    const files = (["description", "map"] as const).map((field) => {
      const name = work[field]?.name;
      return name === undefined
        ? null
        : element("span", "chip", `${say(field)}: ${name}`, this.remover(field, name));
    });
    part("attachments").replaceChildren(...files.filter((chip) => chip !== null));
    part("source-name").replaceChildren(
      ...(work.source
        ? [element("span", "", work.source.name), this.remover("source", work.source.name)]
        : []),
    );
    this.showPresets(work.preset);
  }

  showAnalysis(analysis: Analysis, work: Work): void {
    // While the text is being typed it is often invalid, and the controls must not flicker.
    if (analysis.listing) part("print-stores-label").hidden = !analysis.canPrintStores;
    if (analysis.sourceExtension === this.extension) return;
    this.extension = analysis.sourceExtension;
    this.showPresets(work.preset);
  }

  private showPresets(chosen: string | null): void {
    const names = vocabulary().presets.flatMap(([extension, name]) =>
      extension === this.extension ? name : [],
    );
    // A link may add constructs to a preset, or name one that this page lacks.
    if (chosen !== null && !names.includes(chosen)) names.push(chosen);
    this.preset.replaceChildren(
      new Option(say("no-preset"), ""),
      ...names.map((name) => new Option(name, name)),
    );
    this.preset.value = chosen ?? "";
    part("preset-label").hidden = names.length === 0;
  }

  private remover(field: "description" | "map" | "source", name: string): HTMLElement {
    const changes = field === "description" ? { description: null, machine: null } : { [field]: null };
    const made = button("tool", () => this.change(changes), icon("close"));
    made.title = made.ariaLabel = say("remove", name);
    return made;
  }
}
