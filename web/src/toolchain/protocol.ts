// The requests of crates/wasm and their answers.

export type Spot = { line: number } | { address: number };
export type Destination =
  "next" | "previous" | "onward" | "firstStop" | { step: number } | { writer: string };
type Activity = "still" | "moving" | "waiting";

export type Request =
  | { ask: "speak"; language: string }
  | { ask: "decode"; name: string }
  | { ask: "load"; name: string; machine: string | null; printStores: boolean }
  | { ask: "help"; address: number }
  | { ask: "feed"; isLast: boolean }
  | { ask: "breakpoint"; spot: Spot; toggles: boolean }
  | { ask: "move"; to: Destination }
  | { ask: "resume"; budget: number }
  | { ask: "vocabulary" | "analysis" | "build" | "restart" | "pause" | "state" | "report" };

interface Answers {
  vocabulary: Vocabulary;
  decode: string | null;
  analysis: Analysis;
  help: Help | null;
  build: { name: string; bytes: number[]; warnings: string[] } | null;
  resume: Activity | null;
  state: State | null;
  report: [report: string, outputTail: number[], outputLength: number];
}

export type Answer<R extends Request> = R["ask"] extends keyof Answers ? Answers[R["ask"]] : null;

export interface Vocabulary {
  labels: Record<string, string>;
  machines: { name: string; about: string }[];
}

export type Position = [line: number, column: number];
export type Colour = [from: Position, to: Position, kind: string];

export interface Problem {
  severity: "error" | "warning" | "note";
  title: string;
  full: string;
  advice: string | null;
  range: [from: Position, to: Position] | null;
}

/** An instruction's address, and its line in the editor. */
export type Place = [address: number, line: number | null];

export interface Analysis {
  machine: string | null;
  sourceLanguage: string | null;
  canPrintStores: boolean;
  disassembly: string | null;
  colours: Colour[];
  problems: Problem[];
  listing: { text: string; colours: Colour[]; rows: Place[] } | null;
}

interface Help {
  form: string;
  effect: string;
  text: string;
}

export interface Excerpt<T> {
  shown: T[];
  total: number;
  isUncounted: boolean;
}

export interface Cell {
  cell: string;
  address: number;
  label: string;
  value: string;
  link: "static" | "dynamic" | "return" | null;
  frame: number | null;
  block: number | null;
  read: boolean;
  old: string | null;
}

export interface Frame {
  name: string;
  base: number | null;
  cells: Excerpt<Cell>;
}

export interface Block {
  reference: number;
  cells: Excerpt<Cell>;
}

export interface Picture {
  step: number;
  furthest: number;
  address: number;
  instruction: string | null;
  sentence: string;
  outcome: string | null;
  registers: { name: string; value: number; changed: boolean }[];
  frames: Excerpt<Frame>;
  stack: Excerpt<Cell>;
  globals: Excerpt<Cell>;
  heap: Excerpt<Block>;
  reads: Excerpt<Cell>;
  writes: Excerpt<Cell>;
}

export interface State {
  activity: Activity;
  picture: Picture;
  line: number | null;
  status: string;
  remark: string | null;
  output: string;
  outputCut: string | null;
  lines: string[];
  problems: Problem[];
  breakpoints: Place[];
}
