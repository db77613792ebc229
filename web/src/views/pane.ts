// A CodeMirror view with a margin for breakpoints and layers of marks. The editor, the listing and the source are each one.

import {
  Annotation,
  Compartment,
  type Extension,
  type Range,
  RangeSet,
  type RangeValue,
  StateEffect,
  StateField,
  Transaction,
  type TransactionSpec,
} from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  gutter,
  GutterMarker,
  keymap,
  WidgetType,
} from "@codemirror/view";
import { element, withCode } from "../dom";
import type { Colour, Position } from "../toolchain/protocol";

/** A set of ranges that is replaced as a whole, and follows the text through edits until then. */
class Layer<T extends RangeValue> {
  readonly replace = StateEffect.define<RangeSet<T>>();
  readonly field = StateField.define<RangeSet<T>>({
    create: () => RangeSet.empty as RangeSet<T>,
    update: (ranges, { changes, effects }) =>
      effects.find((effect) => effect.is(this.replace))?.value ?? ranges.map(changes),
  });
}

class Dot extends GutterMarker {
  override toDOM(): Node {
    return element("span", "breakpoint");
  }
}

class Note extends WidgetType {
  constructor(private readonly text: string) {
    super();
  }

  override toDOM(): HTMLElement {
    return element("div", "line-note", ...withCode(this.text));
  }
}

export const byPage = Annotation.define<true>();
const dot = new Dot();
const breakpoints = new Layer<GutterMarker>();
const layers = {
  colours: new Layer<Decoration>(),
  bands: new Layer<Decoration>(),
  related: new Layer<Decoration>(),
  suspects: new Layer<Decoration>(),
  notes: new Layer<Decoration>(),
  current: new Layer<Decoration>(),
};

export interface PaneEvents {
  toggleBreakpoint(line: number): void;
  /** The cursor has moved to a line. */
  select(line: number): void;
  /** The pointer is over a line, or has left. */
  hover(line: number | null): void;
}

export class Pane {
  readonly view: EditorView;
  private readonly wording = new Compartment();
  /** Off the screen CodeMirror only guesses where lines are, so this one is revealed again on its return. */
  private unrevealed: number | null = null;

  constructor(parent: HTMLElement, events: PaneEvents, extensions: Extension) {
    const toggleAt = (position: number): boolean => {
      events.toggleBreakpoint(this.lineOf(position));
      return true;
    };
    this.view = new EditorView({
      parent,
      extensions: [
        breakpoints.field,
        gutter({ class: "breakpoints", markers: ({ state }) => state.field(breakpoints.field) }),
        Object.values(layers).map(({ field }) => [field, EditorView.decorations.from<DecorationSet>(field)]),
        keymap.of([{ key: "F9", run: ({ state }) => toggleAt(state.selection.main.head) }]),
        EditorView.updateListener.of(({ selectionSet, docChanged, state }) => {
          const line = this.unrevealed;
          if (line !== null && this.view.inView) requestAnimationFrame(() => this.reveal(line));
          if (selectionSet && !docChanged) events.select(this.lineOf(state.selection.main.head));
        }),
        this.wording.of([]),
        extensions,
      ],
    });
    const positionAt = ({ clientY }: MouseEvent): number =>
      this.view.lineBlockAtHeight(clientY - this.view.documentTop).from;
    // CodeMirror makes the margin anew when the language changes.
    parent.addEventListener("click", (event) => {
      if (event.target instanceof Element && event.target.closest(".cm-gutters")) toggleAt(positionAt(event));
    });
    parent.addEventListener("mousemove", (event) => events.hover(this.lineOf(positionAt(event))));
    parent.addEventListener("mouseleave", () => events.hover(null));
    this.view.contentDOM.addEventListener("focus", () => queueMicrotask(() => this.adoptSelectAll()));
  }

  dispatch(change: TransactionSpec): void {
    this.adoptSelectAll();
    this.view.dispatch(change);
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** As a change by the page, and not by the user. */
  replaceText(insert: string): void {
    if (this.text === insert) return;
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert },
      selection: { anchor: 0 },
      annotations: [byPage.of(true), Transaction.addToHistory.of(false)],
    });
  }

  label(name: string, more: Extension = []): void {
    const attributes = EditorView.contentAttributes.of({ "aria-label": name, tabindex: "0" });
    this.dispatch({ effects: this.wording.reconfigure([attributes, more]) });
  }

  offsetOf([line, column]: Position): number {
    const { doc } = this.view.state;
    return line > doc.lines ? doc.length : Math.min(doc.line(line).from + column, doc.line(line).to);
  }

  showColours(colours: Colour[]): void {
    const spans = colours.map(([from, to, kind]) => ({
      from: this.offsetOf(from),
      to: this.offsetOf(to),
      kind,
    }));
    const marks = spans.flatMap(({ from, to, kind }) =>
      from < to ? Decoration.mark({ class: `token-${kind}` }).range(from, to) : [],
    );
    this.replace(layers.colours, marks);
  }

  /** Gives lines a class each, instead of those that the layer gave before. */
  markLines(
    layer: "bands" | "related" | "suspects" | "current",
    classes: [line: number, className: string][],
  ): void {
    const marks = classes.map(([line, className]) =>
      Decoration.line({ class: className }).range(this.start(line)),
    );
    this.replace(layers[layer], marks);
  }

  /** Puts words under a line, in place of any earlier ones. */
  showNote(line: number | null, text: string): void {
    const end = line === null ? [] : [this.view.state.doc.lineAt(this.start(line)).to];
    const note = Decoration.widget({ widget: new Note(text), block: true, side: 1 });
    this.replace(
      layers.notes,
      end.map((position) => note.range(position)),
    );
  }

  showBreakpoints(lines: number[]): void {
    this.replace(
      breakpoints,
      [...new Set(lines)].map((line) => dot.range(this.start(line))),
    );
  }

  breakpointLines(): number[] {
    const lines: number[] = [];
    for (const each = this.view.state.field(breakpoints.field).iter(); each.value; each.next()) {
      lines.push(this.lineOf(each.from));
    }
    return lines;
  }

  /** Scrolls only the pane: on a phone, the page must stay where the user is looking. */
  reveal(line: number): void {
    const scroller = this.view.scrollDOM;
    this.unrevealed = this.view.inView ? null : line;
    // A line's block includes its note.
    const { top, bottom } = this.view.lineBlockAt(this.start(line));
    const margin = this.view.defaultLineHeight;
    if (
      top < scroller.scrollTop + margin ||
      bottom + 2 * margin > scroller.scrollTop + scroller.clientHeight
    ) {
      scroller.scrollTop = top - Math.max(0, scroller.clientHeight - (bottom - top)) / 3;
    }
  }

  private replace<T extends RangeValue>(layer: Layer<T>, ranges: Range<T>[]): void {
    this.dispatch({ effects: layer.replace.of(RangeSet.of<T>(ranges, true)) });
  }

  /**
   * CodeMirror hears of a selection made by a script, such as a dictation or testing tool's, only some time
   * later. A redraw before then would drop it, and the new text would join the old instead of replacing it.
   */
  private adoptSelectAll(): void {
    const { contentDOM, state } = this.view;
    const { anchorNode, focusNode, anchorOffset, focusOffset } = getSelection() ?? {};
    const isOnContent = anchorNode === contentDOM && focusNode === contentDOM;
    if (isOnContent && anchorOffset === 0 && focusOffset === contentDOM.childNodes.length) {
      this.view.dispatch({ selection: { anchor: 0, head: state.doc.length } });
    }
  }

  private start(line: number): number {
    return this.offsetOf([Math.max(line, 1), 0]);
  }

  private lineOf(position: number): number {
    return this.view.state.doc.lineAt(position).number;
  }
}
