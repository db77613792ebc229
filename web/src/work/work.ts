// What links and saved work hold. Every later release must open this format: add fields, and change none.

import { type Bytes, fromBase64, utf8 } from "../bytes";
import type { Attachment } from "../toolchain/protocol";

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
  sanitize: boolean;
  /** A `--preset` value. */
  preset: string | null;
  /** Of the program's machine, if that is not built in. */
  description: Attachment | null;
  /** What the student's compiler made the program of, and the map between the two. */
  source: Attachment | null;
  map: Attachment | null;
  /** What the program should print. */
  expected: string;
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
  sanitize: false,
  preset: null,
  description: null,
  source: null,
  map: null,
  expected: "",
};

/** The file that the toolchain loads. */
export function bytesOf({ text, object }: Work): Bytes {
  return object === null ? utf8(text) : fromBase64(object);
}

export type Refusal = "damaged" | "too-new";

const isString = (value: unknown): value is string => typeof value === "string";
const isBoolean = (value: unknown): boolean => typeof value === "boolean";
const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;
const isLine = (value: unknown): boolean => isCount(value) && value < 2 ** 32;

function isAttachment(value: unknown): boolean {
  const { name, text } = (value ?? {}) as Partial<Attachment>;
  return value === null || (isString(name) && isString(text));
}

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
  sanitize: isBoolean,
  preset: (value) => value === null || isString(value),
  description: isAttachment,
  source: isAttachment,
  map: isAttachment,
  expected: isString,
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
