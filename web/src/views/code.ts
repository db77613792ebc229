// The editor, the listing and the student's source, and the ties between their lines.

import { history, standardKeymap } from "@codemirror/commands";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { closeSearchPanel } from "@codemirror/search";
import { Compartment, EditorState } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { part } from "../dom";
import type { Analysis, Manual, Place, Position, Problem, Spot, State, Suspect } from "../toolchain/protocol";
import { say } from "../words";
import { Editing, phrases } from "./editing";
import { byPage, Pane, type PaneEvents } from "./pane";

/** As many as styles/code.css has. */
const BANDS = 6;

const READ_ONLY = [
  EditorState.readOnly.of(true),
  EditorView.contentAttributes.of({ inputmode: "none" }),
  keymap.of(standardKeymap),
];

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
  private readonly source: Pane;
  private readonly editing = new Editing();
  private readonly undoing = new Compartment();
  private rows: Place[] = [];
  private isMapped = false;
  private currentAddress: number | null = null;
  private suspect: Suspect | null = null;

  constructor(private readonly events: CodeEvents) {
    const inText = (pane: () => Pane, spot: (line: number) => Spot | null): PaneEvents => ({
      toggleBreakpoint: (line) => {
        const own = spot(line);
        if (own) events.toggleBreakpoint(own);
      },
      select: (line) => this.relate(pane(), line),
      hover: () => undefined,
    });
    const inEditor = inText(
      () => this.editor,
      (line) => ({ line }),
    );
    const inSource = inText(
      () => this.source,
      (sourceLine) => (this.isMapped ? { sourceLine } : null),
    );
    const inListing: PaneEvents = {
      ...inText(
        () => this.listing,
        (row) => (this.rows[row - 1] ? { address: this.addressOf(row) ?? 0 } : null),
      ),
      hover: (row) => events.attend(row === null ? this.currentAddress : this.addressOf(row)),
    };
    this.editor = new Pane(part("editor"), inEditor, [
      lineNumbers(),
      this.undoing.of(history()),
      this.editing.extensions,
      EditorView.contentAttributes.of({ "aria-describedby": "editor-keys" }),
      EditorView.updateListener.of(({ transactions, changes }) => {
        if (!transactions.some((own) => own.docChanged && !own.annotation(byPage))) return;
        let kept = 0;
        changes.iterGaps((_from, _to, length) => (kept += length));
        events.edit(kept * 10 < changes.length);
      }),
    ]);
    this.listing = new Pane(part("listing"), inListing, READ_ONLY);
    this.source = new Pane(part("source"), inSource, [
      lineNumbers(),
      highlightSpecialChars(),
      EditorView.lineWrapping,
      READ_ONLY,
    ]);
  }

  get text(): string {
    return this.editor.text;
  }

  get breakpoints(): number[] {
    return this.editor.breakpointLines();
  }

  translate(): void {
    this.editor.label(say("program"), [placeholder(say("program-hint")), phrases()]);
    this.listing.label(say("listing"));
    this.source.label(say("source"));
  }

  /** Undo must not bring back another program's text. */
  open(text: string, breakpoints: number[]): void {
    this.editor.dispatch({ effects: this.undoing.reconfigure([]) });
    closeSearchPanel(this.editor.view);
    this.editor.replaceText(text);
    this.editor.dispatch({ effects: this.undoing.reconfigure(history()) });
    this.editor.showBreakpoints(breakpoints);
    this.editor.view.scrollDOM.scrollTo(0, 0);
    this.listing.replaceText("");
    this.rows = [];
  }

  focus(): void {
    this.editor.view.focus();
  }

  showSource(text: string | null): void {
    part("source-pane").hidden = text === null;
    this.source.replaceText(text ?? "");
  }

  showAnalysis(analysis: Analysis, manual: Manual | null): void {
    const { sourceLanguage, disassembly, colours, sourceColours, listing } = analysis;
    this.editing.learn(analysis, manual);
    if (disassembly !== null) this.editor.replaceText(disassembly);
    this.listing.replaceText(listing?.text ?? "");
    this.editor.showColours(colours);
    this.listing.showColours(listing?.colours ?? []);
    this.source.showColours(sourceColours);
    this.rows = listing?.rows ?? [];
    this.isMapped = this.rows.some(([, , line]) => line !== null);
    const origin = (place: Place): number | null => place[this.isMapped ? 2 : 1];
    const lines = [...new Set(this.rows.flatMap((place) => origin(place) ?? []))].sort((a, b) => a - b);
    // In assembly the colour changes at every line, which is calm only as a stripe.
    const style = sourceLanguage === null && !this.isMapped ? "band" : "band tinted";
    const bands = new Map(lines.map((line, index) => [line, `${style} band-${index % BANDS}`]));
    this.mark("bands", this.rows, (place) => bands.get(origin(place) ?? 0) ?? "");
    this.mark("related", [], () => "");
    // `why` has a worker of its own, and may have answered before there was a listing.
    if (this.suspect) this.showSuspect(this.suspect);
  }

  showState(state: State | null): void {
    const picture = state?.picture;
    const place = picture?.outcome === "finished" ? null : (state?.place ?? null);
    const className = picture?.outcome || state?.isObjected ? "current failed" : "current";
    this.currentAddress = place?.[0] ?? null;
    this.mark("current", place ? [place] : [], () => className);
    // Before the first step the user is typing, and the text must stay where it is.
    const hasBegun = picture !== undefined && (picture.furthest > 0 || picture.outcome !== null);
    if (place && state?.activity !== "moving") this.reveal(place, hasBegun ? null : this.editor);
    // An invalid program keeps its breakpoints for when it is repaired.
    for (const pane of state ? this.panes() : [this.listing, this.source])
      pane.showBreakpoints(state?.breakpoints.flatMap((own) => this.lineIn(pane, own) ?? []) ?? []);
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

  /** Marks a suspect, and the other places that its repair changes. */
  showSuspect(suspect: Suspect | null): void {
    this.suspect = suspect;
    this.mark("suspects", suspect ? [suspect.place, ...suspect.others] : [], () => "suspect");
    this.listing.showNote(suspect && this.lineIn(this.listing, suspect.place), suspect?.message ?? "");
    // The note's height is known only once it is drawn.
    if (suspect)
      for (const wait of [queueMicrotask, afterDrawing]) wait(() => this.reveal(suspect.place, null));
  }

  moveCursor(position: Position): void {
    this.editor.view.dispatch({
      selection: { anchor: this.editor.offsetOf(position) },
      scrollIntoView: true,
    });
    this.editor.view.focus();
  }

  private panes(): Pane[] {
    return [this.editor, this.listing, this.source];
  }

  private lineIn(pane: Pane, [address, line, sourceLine]: Place): number | null {
    return pane === this.listing ? this.rowOf(address) : pane === this.editor ? line : sourceLine;
  }

  private mark(
    layer: Parameters<Pane["markLines"]>[0],
    places: Place[],
    classOf: (place: Place) => string,
  ): void {
    for (const pane of this.panes()) {
      const classes = new Map(places.map((place) => [this.lineIn(pane, place) ?? 0, classOf(place)]));
      classes.delete(0);
      pane.markLines(layer, [...classes]);
    }
  }

  private reveal(place: Place, except: Pane | null): void {
    for (const pane of this.panes()) {
      const line = this.lineIn(pane, place);
      if (line !== null && pane !== except) pane.reveal(line);
    }
  }

  /** Marks a line and all that belongs to it, and brings that into view in the other panes. */
  private relate(pane: Pane, line: number): void {
    const own = this.rows.find((place) => this.lineIn(pane, place) === line);
    const column = pane === this.source ? 2 : 1;
    const places = own?.[column] == null ? [] : this.rows.filter((place) => place[column] === own[column]);
    // CodeMirror takes no change while it is reporting one.
    queueMicrotask(() => {
      this.mark("related", places, () => "related");
      if (!own) return;
      this.reveal(own, pane);
      this.events.attend(own[0]);
    });
  }

  private addressOf(row: number): number | null {
    return this.rows[row - 1]?.[0] ?? null;
  }

  /** A jump can land inside an instruction. */
  private rowOf(address: number): number {
    let [low, high] = [0, this.rows.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.rows[middle]?.[0] ?? 0) <= address) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function afterDrawing(action: () => void): void {
  requestAnimationFrame(() => requestAnimationFrame(action));
}
