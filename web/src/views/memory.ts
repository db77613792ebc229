// The machine as a picture: boxes of cells, with arrows between them.

import { button, byId, element, part } from "../dom";
import type {
  BlockBox as Block,
  CellBox as Cell,
  Excerpt,
  FrameBox as Frame,
  Picture,
  State,
} from "../toolchain/protocol";
import { say } from "../words";
import { lasting } from "../work/storage";
import { drawArrows } from "./arrows";

/** More would push the frames out of sight, so they go below them, in a grid. */
const FEW_GLOBALS = 12;
/** With more, the outermost is out of sight, so globals that live in it are also shown on their own. */
const FEW_FRAMES = 3;
/** The longest name that heads a column of globals. */
const SHORT_NAME = 5;
/** The labels of a typed machine's types. */
const TYPES = ["integer", "real", "string", "boolean"];

export class Memory {
  private readonly boxes = part("boxes");
  private readonly hexadecimal = byId("hexadecimal", HTMLInputElement);
  private state: State | null = null;

  constructor(private readonly findWriter: (cell: string) => void) {
    const redraw = (): void => drawArrows(this.boxes);
    new ResizeObserver(redraw).observe(this.boxes);
    for (const type of ["mouseover", "focusin", "focusout"]) this.boxes.addEventListener(type, redraw);
    this.boxes.addEventListener("keydown", (event) => this.moveFocus(event));
    this.hexadecimal.checked = lasting.read("hexadecimal") === "true";
    this.hexadecimal.addEventListener("change", () => {
      lasting.write("hexadecimal", String(this.hexadecimal.checked));
      this.show(this.state);
    });
  }

  show(state: State | null): void {
    this.state = state;
    const picture = state?.picture;
    const focused = this.cells().find((cell) => cell === document.activeElement);
    part("registers").replaceChildren(
      ...(picture?.registers ?? []).map(({ name, value, changed }) =>
        element(
          "span",
          changed ? "register written" : "register",
          element("b", "", name),
          ` ${this.written(String(value))}`,
        ),
      ),
    );
    this.boxes.replaceChildren(...(picture ? this.columns(picture) : []));
    part("touched").replaceChildren(
      touched("read", picture?.reads, ({ label }) => label),
      touched("written", picture?.writes, ({ label, value }) => `${label} = ${this.written(value)}`),
    );
    // All the cells are one stop for Tab, and the arrow keys move among them.
    const cells = this.cells();
    const entry = cells.find((cell) => cell.dataset.cell === focused?.dataset.cell) ?? cells[0];
    if (entry) entry.tabIndex = 0;
    if (focused) (entry ?? part("memory")).focus({ preventScroll: true });
    drawArrows(this.boxes);
  }

  /** In hexadecimal a whole number is its 32 bits, so -1 is 0xFFFFFFFF. */
  private written(value: string): string {
    const isWhole = /^-?\d+$/.test(value) && Number(value) === (Number(value) | 0);
    return this.hexadecimal.checked && isWhole
      ? `0x${(Number(value) >>> 0).toString(16).toUpperCase()}`
      : value;
  }

  private address(value: number): HTMLElement {
    return element("span", "address", `@${this.written(String(value))}`);
  }

  private columns({ globals, frames, stack, heap }: Picture): HTMLElement[] {
    const hasManyGlobals = globals.total > FEW_GLOBALS;
    const globalCells = element(
      "div",
      "box globals",
      ...(hasManyGlobals
        ? this.grid(globals, ({ cell, address }) => (cell.length > SHORT_NAME ? String(address) : cell))
        : this.list(globals)),
    );
    const stackCells = element("div", "operands", ...this.list(stack));
    // What lay above the top before a push is only leftovers.
    stackCells.querySelector(".cell:first-child s")?.remove();
    if (stack.total === 0) stackCells.append(element("span", "more", say("empty")));
    const frameBoxes = frames.shown.map((frame) => this.frame(frame));
    const blockBoxes = heap.shown.map((block) => this.block(block));
    const isFrameless = globals.total > 0 && frames.total === 1 && frames.shown[0]?.cells.total === 0;
    const outermost = frames.total > FEW_FRAMES ? [] : (frames.shown.at(-1)?.cells.shown ?? []);
    const isInFrame = ({ cell }: Cell): boolean => outermost.some((own) => own.cell === cell);
    const linked = [
      globals.shown.every(isInFrame)
        ? null
        : area(this.state?.hasRegisters ? "registers" : "globals", globalCells),
      isFrameless ? null : area("frames", ...frameBoxes, more(frames)),
    ];
    return [
      element("div", "column linked", ...(hasManyGlobals ? linked.reverse() : linked)),
      element(
        "div",
        "column",
        area("stack", stackCells),
        heap.total === 0 ? null : area("heap", ...blockBoxes, more(heap)),
      ),
    ];
  }

  private frame({ name, base, cells }: Frame): HTMLElement {
    const title = element("div", "title", element("b", "", name), base === null ? null : this.address(base));
    const box = element("div", "box frame", title, ...this.list(cells));
    if (base !== null) title.dataset.base = String(base);
    return box;
  }

  private block({ reference, cells }: Block): HTMLElement {
    const title = element("div", "title", this.address(reference));
    title.dataset.reference = String(reference);
    const isRecord = cells.shown.some(({ label, cell }) => label !== cell);
    return element(
      "div",
      "box block",
      title,
      ...(isRecord ? this.list(cells) : this.grid(cells, (_, index) => String(index))),
    );
  }

  /** A cell with no name of its own gets a heading. The columns are as wide as the longest text. */
  private grid(cells: Excerpt<Cell>, heading: (cell: Cell, index: number) => string): (HTMLElement | null)[] {
    const named = cells.shown.map((cell, index) =>
      cell.label === cell.cell ? { ...cell, label: heading(cell, index) } : cell,
    );
    const grid = element("div", "items", ...named.map((cell) => this.cell(cell)));
    const longest = Math.max(
      2,
      ...named.flatMap(({ label, value }) => [label.length, this.written(value).length]),
    );
    grid.style.setProperty("--characters", String(longest));
    return [grid, more(cells)];
  }

  private list(cells: Excerpt<Cell>): (HTMLElement | null)[] {
    return [...cells.shown.map((cell) => this.cell(cell)), more(cells)];
  }

  private cell({ cell, label, value, kind, link, frame, block, read, old }: Cell): HTMLElement {
    const before =
      old === null || old === value
        ? null
        : Object.assign(element("s", "", this.written(old)), { ariaHidden: "true" });
    const made = button(
      "cell",
      () => this.findWriter(cell),
      element("span", "label", label),
      element("span", "unseen", " = "),
      before,
      element("span", "value", this.written(value)),
      this.state?.isTyped && TYPES.includes(kind) ? element("span", "type", ` ${say(kind)}`) : null,
    );
    const touches = [...(read ? ["read"] : []), ...(old === null ? [] : ["written"])];
    made.classList.add(...touches);
    made.append(...touches.map((touch) => element("span", "unseen", ` (${say(touch)})`)));
    made.title = `${cell}: ${say("find-writer")}`;
    made.tabIndex = -1;
    Object.assign(made.dataset, { cell, value }, link && { link });
    if (frame !== null) made.dataset.frame = String(frame);
    if (block !== null) made.dataset.block = String(block);
    return made;
  }

  private cells(): HTMLElement[] {
    return [...this.boxes.querySelectorAll<HTMLElement>(".cell")];
  }

  private moveFocus(event: KeyboardEvent): void {
    const distance = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 }[event.key];
    const cells = this.cells();
    const index = cells.findIndex((cell) => cell === event.target);
    const [from, to] = [cells[index], cells[index + (distance ?? 0)]];
    if (distance === undefined || !from || !to) return;
    event.preventDefault();
    [from.tabIndex, to.tabIndex] = [-1, 0];
    to.focus();
  }
}

function area(label: string, ...children: (HTMLElement | null)[]): HTMLElement {
  return element("div", `area ${label}-area`, element("h3", "", say(label)), ...children);
}

function more({ shown, total, isUncounted }: Excerpt<unknown>): HTMLElement | null {
  return total === shown.length
    ? null
    : element("span", "more", `${isUncounted ? "> " : ""}+${total - shown.length}`);
}

/** A popped operand is in no box any more, and a cell of a large array may be in none either. */
function touched(
  label: string,
  cells: Excerpt<Cell> | undefined,
  describe: (cell: Cell) => string,
): HTMLElement {
  const SHOWN = 4;
  const { shown = [], total = 0 } = cells ?? {};
  const names = [...shown.slice(0, SHOWN).map(describe), ...(total > SHOWN ? ["…"] : [])];
  return element("p", "", element("span", `key ${label}`, say(label)), names.join(", "));
}
