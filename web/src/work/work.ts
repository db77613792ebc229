// What links and saved work hold. Every later release must open this format: add fields, and change none.

const VERSION = 1;

export interface Work {
  /** The file's name. */
  name: string;
  text: string;
  /** A binary file in base 64, until its disassembly is edited. */
  object: string | null;
  /** A `-m` value, or null to recognise the machine. */
  machine: string | null;
  printStores: boolean;
  input: string;
  /** What was typed at the prompt. */
  answers: string;
  answersEnded: boolean;
  /** Lines of the text. */
  breakpoints: number[];
  step: number;
}

export const BLANK: Work = {
  name: "program",
  text: "",
  object: null,
  machine: null,
  printStores: false,
  input: "",
  answers: "",
  answersEnded: false,
  breakpoints: [],
  step: 0,
};

export type Refusal = "damaged" | "too-new";

const isString = (value: unknown): value is string => typeof value === "string";
const isBoolean = (value: unknown): boolean => typeof value === "boolean";
const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;
const isLine = (value: unknown): boolean => isCount(value) && value < 2 ** 32;

function isBase64(text: string): boolean {
  try {
    atob(text);
    return true;
  } catch {
    return false;
  }
}

const CHECKS: Record<keyof Work, (value: unknown) => boolean> = {
  name: isString,
  text: isString,
  object: (value) => value === null || (isString(value) && isBase64(value)),
  machine: (value) => value === null || isString(value),
  printStores: isBoolean,
  input: isString,
  answers: isString,
  answersEnded: isBoolean,
  breakpoints: (value) => Array.isArray(value) && value.every(isLine),
  step: isCount,
};

export function writeWork(work: Work): string {
  return JSON.stringify({ version: VERSION, ...work });
}

export function readWork(json: string): Work | Refusal {
  try {
    const { version, ...given } = JSON.parse(json) as Record<string, unknown>;
    if (isCount(version) && version > VERSION) return "too-new";
    const work: Record<string, unknown> = { ...BLANK, ...given };
    const isSound = Object.entries(CHECKS).every(([field, check]) => check(work[field]));
    return version === VERSION && "text" in given && isSound ? (work as unknown as Work) : "damaged";
  } catch {
    return "damaged";
  }
}
