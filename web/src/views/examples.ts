// The menu of examples, by their titles.

import { byId, element } from "../dom";
import { embedded, type Example } from "../embedded";
import { language, say } from "../words";
import { welcome } from "../work/samples";
import type { Work } from "../work/work";

const path = ({ folder, name }: Example): string => `${folder}/${name}`;
const extension = (name: string): string | undefined => name.split(".").at(-1);

export class ExampleMenu {
  private readonly menu = byId("examples", HTMLSelectElement);

  constructor(open: (example: Example) => void) {
    this.menu.addEventListener("change", () => {
      const example = embedded.examples.find((own) => path(own) === this.menu.value);
      if (example) open(example);
    });
  }

  /** The course that the visitor's language welcomes with comes first. */
  translate(): void {
    const chosen = this.menu.value;
    const first = embedded.examples.find(({ name }) => extension(name) === extension(welcome().name));
    const groups = new Set([...(first ? [first] : []), ...embedded.examples].map(({ group }) => group));
    const option = (own: Example): HTMLElement => new Option(own.titles[language()] ?? own.name, path(own));
    const group = (label: string): HTMLElement => {
      const options = embedded.examples.filter((own) => own.group === label).map(option);
      return Object.assign(element("optgroup", "", ...options), { label });
    };
    this.menu.replaceChildren(new Option(say("examples"), ""), ...[...groups].map(group));
    this.menu.value = chosen;
  }

  show(work: Work): void {
    const example = embedded.examples.find(({ name, text }) => name === work.name && text === work.text);
    this.menu.value = example ? path(example) : "";
  }
}
