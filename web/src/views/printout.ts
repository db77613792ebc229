// The printed text, in which each value can be picked by pointer or by key.

import { element, part } from "../dom";
import type { State } from "../toolchain/protocol";

const VALUE = /(-?\d+(?:\.\d+)?|\p{L}[\p{L}\p{M}]*|\S)/u;
/** Only so much of the end gets an element for each value. The rest can be clicked all the same. */
const MARKED_LENGTH = 4000;

type Echoes = State["echoes"];

export class Printout {
  private readonly printed = part("printed");
  /** Where each piece of text on the screen starts in the output. */
  private readonly starts = new WeakMap<Node, number>();
  private text = "";
  private echoes: Echoes = [];
  private isRough = false;

  /** `ask` gets the number of characters after the chosen one, in which a CRLF is one. */
  constructor(private readonly ask: (after: number) => void) {
    this.printed.addEventListener("click", (event) => this.click(event));
    part("output").addEventListener(
      "keydown",
      (event) => event.target === part("output") && this.press(event),
    );
  }

  /** Says whether anything changed. Output that rushes past is drawn roughly. */
  show(text: string, echoes: Echoes, isRough: boolean): boolean {
    const newEchoes = echoes.slice(this.echoes.length);
    // A screen reader then reads only what is new.
    const goesOn =
      !this.isRough &&
      text.startsWith(this.text) &&
      this.echoes.every(
        ([offset, line], index) => offset === echoes[index]?.[0] && line === echoes[index][1],
      ) &&
      newEchoes.every(([offset]) => offset >= this.text.length);
    if (goesOn && text === this.text && newEchoes.length === 0) return false;
    let start = goesOn ? this.text.length : 0;
    [this.text, this.echoes, this.isRough] = [text, echoes, isRough];
    const pieces = document.createDocumentFragment();
    for (const [offset, line] of goesOn ? newEchoes : echoes) {
      pieces.append(...this.draw(start, offset), echo(line));
      start = offset;
    }
    pieces.append(...this.draw(start, text.length));
    if (goesOn) this.printed.append(pieces);
    else this.printed.replaceChildren(pieces);
    return true;
  }

  private draw(start: number, end: number): Node[] {
    const marked = this.isRough ? end : Math.min(end, Math.max(start, this.text.length - MARKED_LENGTH));
    const [first = "", ...rest] = this.text.slice(marked, end).split(VALUE);
    // The pieces are by turns what lies between values, and values.
    return [this.text.slice(start, marked) + first, ...rest].flatMap((piece, index) => {
      const node = new Text(piece);
      this.starts.set(node, start);
      start += piece.length;
      return piece === "" ? [] : index % 2 === 0 ? node : element("span", "printed-value", node);
    });
  }

  private click({ target, clientX, clientY }: MouseEvent): void {
    if (!getSelection()?.isCollapsed || !(target instanceof HTMLElement) || target.matches(".echo")) return;
    // Adjacent digits may come from different prints, so it is the very character that counts.
    const [node, caret] = caretAt(clientX, clientY);
    const start = node && this.starts.get(node);
    if (!(node instanceof Text) || start == null) return this.pick(target);
    const range = new Range();
    range.setStart(node, Math.max(0, caret - 1));
    range.setEnd(node, caret);
    const isBefore = caret === node.length || (caret > 0 && clientX < range.getBoundingClientRect().right);
    this.mark(target);
    this.askAt(start + caret - Number(isBefore));
  }

  private press(event: KeyboardEvent): void {
    const values = [...this.printed.querySelectorAll<HTMLElement>(".printed-value")];
    const index = values.findIndex((value) => value.matches(".picked"));
    const next = { ArrowLeft: Math.max(index, 0) - 1, ArrowRight: (index + 1) % values.length }[event.key];
    const value = next === undefined ? values[index] : values.at(next);
    if (!value || (next === undefined && event.key !== "Enter")) return;
    event.preventDefault();
    if (next === undefined) return this.pick(value);
    this.mark(value);
    value.scrollIntoView({ block: "nearest" });
    part("picked").textContent = value.textContent;
  }

  private pick(value: HTMLElement): void {
    const start = value.firstChild && this.starts.get(value.firstChild);
    if (start == null) return;
    this.mark(value);
    this.askAt(start);
  }

  private mark(value: HTMLElement): void {
    this.printed.querySelector(".picked")?.classList.remove("picked");
    if (value !== this.printed) value.classList.add("picked");
  }

  private askAt(offset: number): void {
    this.ask([...this.text.slice(offset).replaceAll("\r\n", "\n")].length - 1);
  }
}

/** In a shadow tree a typed line is seen and read out in its place, but the output's text stays the program's own. */
function echo(line: string): HTMLElement {
  const made = element("span", "echo");
  made.attachShadow({ mode: "open" }).append(line);
  return made;
}

function caretAt(x: number, y: number): [Node | null, number] {
  // Older browsers have only the second.
  const position = document.caretPositionFromPoint?.(x, y);
  if (position) return [position.offsetNode, position.offset];
  const range = document.caretRangeFromPoint?.(x, y);
  return [range?.startContainer ?? null, range?.startOffset ?? 0];
}
