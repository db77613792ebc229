// The editor's usual keys: indenting, searching, commenting and completing.

import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { defaultKeymap, historyKeymap, indentLess, indentMore } from "@codemirror/commands";
import { bracketMatching, indentUnit } from "@codemirror/language";
import { search, searchKeymap } from "@codemirror/search";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap } from "@codemirror/view";
import { embedded } from "../embedded";
import type { Analysis, Manual } from "../toolchain/protocol";
import { say } from "../words";

const INDENT = "    ";
const LEAVING_MILLISECONDS = 5000;

/** CodeMirror's own words, and their labels. */
const PHRASES = {
  Find: "search-find",
  Replace: "search-replacement",
  next: "search-next",
  previous: "search-previous",
  all: "search-all",
  "match case": "search-case",
  regexp: "search-regexp",
  "by word": "search-word",
  replace: "search-replace",
  "replace all": "search-replace-all",
  close: "search-close",
  "Go to line": "search-line",
  go: "search-go",
  Completions: "completions",
};

export function phrases(): Extension {
  return EditorState.phrases.of(
    Object.fromEntries(Object.entries(PHRASES).map(([phrase, label]) => [phrase, say(label)])),
  );
}

export class Editing {
  private commentTokens: object = { line: "//" };
  private completions: Completion[] = [];
  private isAssembly = false;

  readonly extensions: Extension = [
    highlightSpecialChars(),
    bracketMatching(),
    indentUnit.of(INDENT),
    search({ top: true }),
    autocompletion({ icons: false, override: [(context) => this.complete(context)] }),
    EditorState.languageData.of(() => [{ commentTokens: this.commentTokens }]),
    // After Escape the next Tab leaves the editor. CodeMirror sees to that only if the key closed nothing.
    EditorView.domEventObservers({
      keydown: ({ key }, view) => void (key === "Escape" && view.setTabFocusMode(LEAVING_MILLISECONDS)),
    }),
    keymap.of([
      { key: "Tab", run: (view) => acceptCompletion(view) || indent(view), shift: indentLess },
      ...searchKeymap,
      ...defaultKeymap,
      ...historyKeymap,
    ]),
  ];

  /** A text that is half typed may fit no machine, and then keeps what it had. */
  learn({ sourceExtension, comment }: Analysis, manual: Manual | null): void {
    if (manual === null) return;
    const [open = "//", close = ""] = sourceExtension === null ? (comment ?? []) : [];
    this.commentTokens = close === "" ? { line: open } : { block: { open, close: close.trim() } };
    this.isAssembly = sourceExtension === null;
    this.completions = this.isAssembly
      ? manual.instructions.map(({ mnemonic, form, text }) => ({
          label: mnemonic,
          detail: form.slice(mnemonic.length),
          info: text,
        }))
      : (embedded.sheets[sourceExtension ?? ""]?.keywords ?? []).map((label) => ({ label }));
  }

  /** Unasked, it offers only where a mnemonic is unfinished, so that Enter after a whole one starts a new line. */
  private complete(context: CompletionContext): CompletionResult | null {
    const word = context.matchBefore(/[\w.]*/);
    if (word === null) return null;
    const typed = word.text.toLowerCase();
    const before = context.state.sliceDoc(context.state.doc.lineAt(word.from).from, word.from);
    const isMnemonic = this.isAssembly && /^\s*(\d+\s|[\w@]+:)?\s*$/.test(before);
    const isWhole = this.completions.some(({ label }) => label.toLowerCase() === typed);
    if (!context.explicit && (!isMnemonic || typed === "" || isWhole)) return null;
    const options = this.completions.filter(({ label }) => label.toLowerCase().startsWith(typed));
    return { from: word.from, options, filter: false };
  }
}

/** Inside a line, as before an operand or a comment, Tab goes to the next stop. */
function indent(view: EditorView): boolean {
  const { state } = view;
  const { empty, head } = state.selection.main;
  const before = state.sliceDoc(state.doc.lineAt(head).from, head);
  if (!empty || before.trim() === "") return indentMore(view);
  view.dispatch(state.replaceSelection(INDENT.slice(before.length % INDENT.length)), { userEvent: "input" });
  return true;
}
