// Runs `pilha check`. It knows nothing of the editor, so it is tested without one.

import { execFile } from "node:child_process";

export interface Finding {
  severity: "error" | "warning" | "note";
  code: string;
  /** The program, or the settings file if that is at fault. */
  file?: string;
  /** From 1. An object file has no lines. */
  line: number | null;
  /** From 1, in characters. */
  column: number | null;
  message: string;
  notes: string[];
  help: string | null;
}

const LANGUAGES = ["en", "pt", "it", "cs"];
const LIMITS = { timeout: 30_000, maxBuffer: 64 << 20 };

export function check(command: string, file: string, locale: string): Promise<Finding[]> {
  const language = LANGUAGES.find((code: string): boolean => locale.startsWith(code)) ?? "en";
  const words = ["check", "--format", "json", "--lang", language, "--", file];
  return new Promise((resolve, reject): void => {
    // The exit code only says whether something was found; a report is the sign of success.
    execFile(command, words, LIMITS, (failure: Error | null, output: string): void => {
      try {
        resolve((JSON.parse(output) as { diagnostics: Finding[] }).diagnostics);
      } catch (unreadable: unknown) {
        reject(failure ?? (unreadable as Error));
      }
    });
  });
}

/** A column in characters from 1, as an offset in the UTF-16 units that editors count. */
export function offsetOf(line: string, column: number): number {
  return Array.from(line)
    .slice(0, column - 1)
    .join("").length;
}
