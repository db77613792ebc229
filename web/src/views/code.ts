// The editor beside the listing, and the ties between their lines.

import { defaultKeymap, history, historyKeymap, standardKeymap } from "@codemirror/commands";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { Annotation, EditorState, Transaction } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { part } from "../dom";
import type { Analysis, Place, Position, Problem, Spot, State } from "../toolchain/protocol";
import { say } from "../words";
import { Pane, type PaneEvents } from "./pane";

/** As many as styles/code.css has. */
const BANDS = 6;
const byPage = Annotation.define<true>();

interface CodeEvents {
  /** `isAnew` if hardly any of the old text is left. */
  edit(isAnew: boolean): void;
  toggleBreakpoint(spot: Spot): void;
  /** The instruction that the user is looking at. */
  attend(address: number | null): void;
}

export class Code {
  private readonly editor: Pane;
  private readonly listing: Pane;
  private rows: Place[] = [];
  private currentAddress: number | null = null;

  constructor(private readonly events: CodeEvents) {
    const inEditor: PaneEvents = {
      toggleBreakpoint: (line) => events.toggleBreakpoint({ line }),
      select: (line) => this.relate(line, this.listing),
      hover: () => undefined,
    };
    const inListing: PaneEvents = {
      toggleBreakpoint: (row) => {
        const address = this.addressOf(row);
        if (address !== null) events.toggleBreakpoint({ address });
      },
      select: (row) => {
        this.relate(this.rows[row - 1]?.[1] ?? null, this.editor);
        events.attend(this.addressOf(row));
      },
      hover: (row) => events.attend(row === null ? this.currentAddress : this.addressOf(row)),
    };
    this.editor = new Pane(part("editor"), inEditor, [
      lineNumbers(),
      history(),
      highlightSpecialChars(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorView.updateListener.of(({ transactions, changes }) => {
        if (!transactions.some((own) => own.docChanged && !own.annotation(byPage))) return;
        let kept = 0;
        changes.iterGaps((_from, _to, length) => (kept += length));
        events.edit(kept * 10 < changes.length);
      }),
    ]);
    this.listing = new Pane(part("listing"), inListing, [
      EditorState.readOnly.of(true),
      EditorView.contentAttributes.of({ inputmode: "none" }),
      keymap.of(standardKeymap),
    ]);
  }

  get text(): string {
    return this.editor.text;
  }

  get breakpoints(): number[] {
    return this.editor.breakpointLines();
  }

  translate(): void {
    this.editor.label(say("program"), placeholder(say("program-hint")));
    this.listing.label(say("listing"));
  }

  /** Undo brings back the text that this replaces, if there was any. */
  open(text: string, breakpoints: number[]): void {
    replaceText(this.editor, text);
    this.editor.showBreakpoints(breakpoints);
    this.editor.view.scrollDOM.scrollTo(0, 0);
  }

  showAnalysis({ sourceLanguage, disassembly, colours, listing }: Analysis): void {
    if (disassembly !== null) replaceText(this.editor, disassembly);
    replaceText(this.listing, listing?.text ?? "");
    this.editor.showColours(colours);
    this.listing.showColours(listing?.colours ?? []);
    this.rows = listing?.rows ?? [];
    const lines = [...new Set(this.rows.flatMap(([, line]) => line ?? []))].sort((a, b) => a - b);
    // In assembly the colour changes at every line, which is calm only as a stripe.
    const style = sourceLanguage === null ? "band" : "band tinted";
    const bands = new Map(lines.map((line, index) => [line, `${style} band-${index % BANDS}`]));
    this.editor.markLines("bands", [...bands]);
    this.listing.markLines(
      "bands",
      this.rows.map(([, line], index) => [index + 1, bands.get(line ?? 0) ?? ""]),
    );
    this.relate(null, this.listing);
  }

  showState(state: State | null): void {
    const picture = state?.picture;
    const isLive = picture !== undefined && picture.instruction !== null && picture.outcome !== "finished";
    const className = picture?.outcome ? "current failed" : "current";
    const mark = (pane: Pane, line: number | null): void => {
      pane.markLines("current", line === null ? [] : [[line, className]]);
      // Before the first step the user is typing, and the text must stay where it is.
      const hasBegun = picture !== undefined && (picture.furthest > 0 || picture.outcome !== null);
      if (line !== null && state?.activity !== "moving" && (hasBegun || pane === this.listing))
        pane.reveal(line);
    };
    this.currentAddress = isLive ? picture.address : null;
    mark(this.editor, isLive ? (state?.line ?? null) : null);
    mark(this.listing, isLive ? this.rowOf(picture.address) : null);
    this.listing.showBreakpoints(state?.breakpoints.map(([address]) => this.rowOf(address)) ?? []);
    // An invalid program keeps its breakpoints for when it is repaired.
    if (state) this.editor.showBreakpoints(state.breakpoints.flatMap(([, line]) => line ?? []));
    if (state?.activity !== "moving") this.events.attend(this.currentAddress);
  }

  showProblems(problems: Problem[]): void {
    const underline = ({ range, severity, title }: Problem): Diagnostic[] => {
      if (range === null) return [];
      const [from, to] = [this.editor.offsetOf(range[0]), this.editor.offsetOf(range[1])];
      return [{ from, to, severity: severity === "note" ? "info" : severity, message: title }];
    };
    this.editor.dispatch(setDiagnostics(this.editor.view.state, problems.flatMap(underline)));
  }

  moveCursor(position: Position): void {
    this.editor.view.dispatch({
      selection: { anchor: this.editor.offsetOf(position) },
      scrollIntoView: true,
    });
    this.editor.view.focus();
  }

  /** Marks a line of the editor and its instructions, and brings them into view in the other pane. */
  private relate(line: number | null, other: Pane): void {
    const rows = this.rows.flatMap(([, own], index) => (own !== null && own === line ? index + 1 : []));
    const [first] = rows;
    const lines = line === null || first === undefined ? [] : [line];
    // CodeMirror takes no change while it is reporting one.
    queueMicrotask(() => {
      this.editor.markLines(
        "related",
        lines.map((own) => [own, "related"]),
      );
      this.listing.markLines(
        "related",
        rows.map((row) => [row, "related"]),
      );
      if (line === null || first === undefined) return;
      other.reveal(other === this.listing ? first : line);
      if (other === this.listing) this.events.attend(this.addressOf(first));
    });
  }

  private addressOf(row: number): number | null {
    return this.rows[row - 1]?.[0] ?? null;
  }

  /** A jump can land inside an instruction. */
  private rowOf(address: number): number {
    return this.rows.findLastIndex(([start]) => start <= address) + 1;
  }
}

function replaceText({ view, text }: Pane, insert: string): void {
  if (text === insert) return;
  view.dispatch({
    changes: { from: 0, to: view.state.doc.length, insert },
    selection: { anchor: 0 },
    annotations: [byPage.of(true), Transaction.addToHistory.of(text !== "")],
  });
}
