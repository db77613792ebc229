// Written from crates/wasm by `PILHA_WRITE_TYPES=1 cargo test -p pilha-wasm --lib`. Do not edit it.

export type Activity = "still" | "moving" | "waiting";

export type Analysis = {
/**
 * The `-m` value that was chosen or recognised.
 */
machine: string | null, sourceLanguage: string | null,
/**
 * Of that language's files.
 */
sourceExtension: string | null,
/**
 * What opens and closes a comment in the machine's assembly.
 */
comment: [string, string] | null, canPrintStores: boolean,
/**
 * What the editor shows of an object file.
 */
disassembly: string | null, colours: Array<Colour>,
/**
 * Of the source that is beside the code.
 */
sourceColours: Array<Colour>, problems: Array<Problem>,
/**
 * Present if the program is valid.
 */
listing: Listing | null, };

export type Answers = { "vocabulary": Vocabulary } | { "identify": Identity } | { "analysis": Analysis } | { "manual": Manual | null } | { "help": Help | null } | { "build": Built | null } | { "resume": Activity | null } | { "state": State | null } | { "report": [string, Array<number>, number] } | { "derive": Derivation | null } | { "why": Verdict | null };

/**
 * A text file that goes with a program.
 */
export type Attachment = { name: string, text: string, };

export type BlockBox = {
/**
 * What references to it hold.
 */
reference: number, cells: Excerpt<CellBox>, };

/**
 * The file that the course's own VM loads.
 */
export type Built = { name: string, bytes: Array<number>, warnings: Array<string>, };

export type CellBox = { cell: string, address: number,
/**
 * A variable's name, a link's role, or else an expression.
 */
label: string, value: string,
/**
 * `integer`, `real`, `number`, `string` or `boolean`.
 */
kind: string,
/**
 * `static`, `dynamic` or `return`, if it is a link.
 */
link: string | null,
/**
 * The base of the frame that it points at.
 */
frame: number | null,
/**
 * The reference of the block that it points at.
 */
block: number | null,
/**
 * The last step read it.
 */
read: boolean,
/**
 * Its value before the last step, if that wrote it.
 */
old: string | null, };

export type Colour = [Position, Position, string];

export type Derivation = {
/**
 * The print, or the instruction that failed.
 */
end: Moment,
/**
 * Each is followed by its own parts, which are one deeper.
 */
parts: Array<Part>,
/**
 * The last few branches before the value, the latest last.
 */
decisions: Array<Moment>, };

export type Destination = "next" | "previous" | { "line": Heading } | { "over": Heading } | { "out": Heading } | "onward" | "firstStop" | { "step": number } | { "writer": string };

export type Excerpt<T> = { shown: Array<T>, total: number,
/**
 * There are even more than `total`.
 */
isUncounted: boolean, };

export type FileKind = "code" | "source" | "description" | "map" | "input" | "expected" | "unknown";

export type FrameBox = { name: string, address: number, line: number | null,
/**
 * What links to it hold.
 */
base: number | null, cells: Excerpt<CellBox>, };

export type Heading = "forward" | "backward";

export type Help = { mnemonic: string, form: string, effect: string, text: string, };

export type Identity = { kind: FileKind,
/**
 * As the loaders read it, in its own machine's code page. A binary file has none.
 */
text: string | null,
/**
 * It is for the machine of the description that was given: it loads there, or nowhere.
 */
isDescribed: boolean, };

export type Listing = { text: string, colours: Array<Colour>,
/**
 * One for each line of the text.
 */
rows: Array<Place>, };

export type MachineEntry = {
/**
 * A `-m` value.
 */
name: string, about: string, };

export type Manual = {
/**
 * The machine, and then its dialects.
 */
machines: Array<MachineEntry>, instructions: Array<Help>, };

/**
 * Something that an instruction did.
 */
export type Moment = { text: string,
/**
 * After so many steps, that instruction is next.
 */
step: number | null, place: Place | null, };

export type Part = { depth: number, value: string,
/**
 * As in `3 * 4`. Empty for a value that was not calculated.
 */
expression: string, origin: Moment, };

export type Picture = { step: number,
/**
 * The highest step that was ever reached.
 */
furthest: number, address: number,
/**
 * In the file, or in the listing of an object file.
 */
line: number | null, instruction: string | null, sentence: string,
/**
 * Present once the run has ended.
 */
outcome: string | null, registers: Array<Register>,
/**
 * Innermost first.
 */
frames: Excerpt<FrameBox>,
/**
 * Top first.
 */
stack: Excerpt<CellBox>, globals: Excerpt<CellBox>, heap: Excerpt<BlockBox>,
/**
 * What the last step read and wrote.
 */
reads: Excerpt<CellBox>, writes: Excerpt<CellBox>, };

/**
 * An instruction's address, its line in the editor, and its line in the source that a map names.
 */
export type Place = [number, number | null, number | null];

/**
 * A line from 1, and a column from 0 in UTF-16 units, as JavaScript counts.
 */
export type Position = [number, number];

export type Problem = { severity: "error" | "warning" | "note", title: string,
/**
 * As the command line prints it, up to its help.
 */
full: string,
/**
 * That help, which the page puts first.
 */
advice: string | null,
/**
 * The machines that it advises to choose.
 */
machines: Array<string>,
/**
 * In the editor.
 */
range: [Position, Position] | null, };

export type Register = { name: string, value: number, changed: boolean, };

/**
 * The edit in short, and the program with it as a file.
 */
export type Repair = { text: string, name: string, bytes: Array<number>, machine: string, };

export type Request = { "ask": "speak", language: string, } | { "ask": "vocabulary" } | { "ask": "identify", name: string, description: string | null, } | { "ask": "load" } & Setup | { "ask": "analysis" } | { "ask": "manual" } | { "ask": "help", address: number, } | { "ask": "build" } | { "ask": "restart" } | { "ask": "feed", isLast: boolean, } | { "ask": "type", isLast: boolean, } | { "ask": "breakpoint", spot: Spot, toggles: boolean, } | { "ask": "move", to: Destination, } | { "ask": "pause" } | { "ask": "resume", budget: number, } | { "ask": "state" } | { "ask": "report" } | { "ask": "derive", step: number, after: number, } | { "ask": "why", expected: string | null, ignoresBlanks: boolean, };

/**
 * All that the user has said of a program.
 */
export type Setup = { name: string,
/**
 * A `-m` value. With a description, it only picks a dialect.
 */
machine: string | null, printStores: boolean, sanitize: boolean, preset: string | null, description: Attachment | null,
/**
 * What the program was compiled from.
 */
source: Attachment | null, map: Attachment | null, };

export type Spot = { "line": number } | { "sourceLine": number } | { "address": number };

export type State = { activity: Activity, picture: Picture,
/**
 * The next instruction, unless the run is past its code.
 */
place: Place | null,
/**
 * The cells of the picture's globals are a bank of registers.
 */
hasRegisters: boolean,
/**
 * Each value carries its type.
 */
isTyped: boolean,
/**
 * The sanitizer objects to the next instruction.
 */
isObjected: boolean, status: string,
/**
 * Why the last move stopped, if that is news.
 */
remark: string | null, output: string,
/**
 * The lines typed so far, each at its offset in `output`, in UTF-16 units.
 */
echoes: Array<[number, string]>,
/**
 * The main block's variables, at the end of a run that printed nothing.
 */
variables: string | null,
/**
 * Says how much of the output is left out.
 */
outputCut: string | null,
/**
 * What debugging directives have shown.
 */
lines: Array<string>, problems: Array<Problem>, breakpoints: Array<Place>, };

export type Suspect = { place: Place, message: string,
/**
 * What it did, and the like.
 */
details: Array<string>,
/**
 * The other instructions that the repair changes.
 */
others: Array<Place>, repair: Repair | null, };

export type Verdict = { outcome: "right" | "wrong" | "unknown", summary: string,
/**
 * The mistakes of the source, or the fault that ended the run.
 */
problems: Array<Problem>,
/**
 * The line at which the code first does something else than its source, and what.
 */
parting: [number, string] | null,
/**
 * The likeliest first.
 */
suspects: Array<Suspect>, notes: Array<string>, derivation: Derivation | null, };

export type Vocabulary = {
/**
 * The catalogues' `page-` entries, without that prefix.
 */
labels: { [key in string]: string }, machines: Array<MachineEntry>,
/**
 * Each after the extension of its language's files.
 */
presets: Array<[string, string]>, };
