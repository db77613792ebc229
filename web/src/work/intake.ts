// What becomes of files that the user opens: which are programs, and which belong beside one.

import { type Bytes, toBase64 } from "../bytes";
import type { Attachment, Identity } from "../toolchain/protocol";
import { isSample } from "./samples";
import { BLANK, bytesOf, type Work } from "./work";

export interface Arrival {
  name: string;
  bytes: Bytes;
}

/** A source that is dropped on code goes beside it, and one that is opened is a program of its own. */
export type Manner = "opened" | "dropped" | "as-source";

export interface Situation {
  current: Work;
  /** The user's other programs, among which a map's code or source may be. */
  others: Work[];
  identify(file: Arrival, description: Attachment | null): Promise<Identity>;
}

export interface Intake {
  /** New programs, of which the last is opened. With none, `changes` are for the open one. */
  programs: Work[];
  changes: Partial<Work>;
  /** A source and code that came one after the other, and may belong together. */
  pair: { source: Attachment; code: Work } | null;
}

type File = Arrival & Identity;

export async function takeIn(arrivals: Arrival[], manner: Manner, situation: Situation): Promise<Intake> {
  const { current, others, identify } = situation;
  const identifyAll = (description: Attachment | null): Promise<File[]> =>
    Promise.all(arrivals.map(async (file) => ({ ...file, ...(await identify(file, description)) })));
  let files = await identifyAll(current.description);
  const take = (isWanted: (file: File) => boolean): Attachment | null => {
    const found = files.find((file) => file.text !== null && isWanted(file));
    files = files.filter((file) => file !== found);
    return found ? { name: found.name, text: found.text ?? "" } : null;
  };
  if (manner === "as-source") {
    const source = take(() => true);
    return { programs: [], changes: source ? { source } : {}, pair: null };
  }

  const changes: Partial<Work> = {};
  const description = take(({ kind }) => kind === "description");
  if (description) {
    files = (await identifyAll(description)).filter(({ kind }) => kind !== "description");
    Object.assign(changes, { description, machine: null });
  }
  const [map, input, expected] = ["map", "input", "expected"].map((wanted) =>
    take(({ kind }) => kind === wanted),
  );
  Object.assign(
    changes,
    map && { map },
    input && { input: input.text },
    expected && { expected: expected.text },
  );

  const open = await identify(
    { name: current.name, bytes: bytesOf(current) },
    description ?? current.description,
  );
  const isOwn = (kind: string): boolean => open.kind === kind && !isSample(current);
  const hasCode = files.some(({ kind }) => kind === "code");
  // A map, or a listing's comments, may name a source in a language that only the student's compiler knows.
  const namers = [map ?? current.map, current, ...files];
  const isNamed = (name: string): boolean => namers.some((own) => namesSource(own?.text ?? "", name));
  const takesSource = hasCode || (isOwn("code") && (manner === "dropped" || map !== null));
  const source =
    take(({ name }) => isNamed(name)) ?? (takesSource ? take(({ kind }) => kind === "source") : null);
  const stored = map && [...others, current].findLast(({ name }) => namesSource(map.text, name));
  if (source ?? stored) changes.source = source ?? { name: stored?.name ?? "", text: stored?.text ?? "" };

  const programs = files.map((file) => {
    const { name, text, isDescribed } = file;
    // A file that is compiled again keeps all that went with it, but for a map that no longer fits.
    const earlier = name === current.name ? { ...current, map: null, breakpoints: [] } : BLANK;
    const machine = isDescribed ? { description: current.description } : {};
    return { ...earlier, ...machine, ...programOf(file, text), input: current.input, ...changes };
  });
  if (programs.length === 0) {
    const mapped =
      map && map.name !== `${current.name}.map` && others.findLast(({ name }) => map.name === `${name}.map`);
    if (mapped) programs.push({ ...mapped, ...changes });
    else if (description && !open.isDescribed) programs.push({ ...BLANK, ...changes });
  }

  const [only] = programs;
  const kind = files.length === 1 && !only?.source ? files[0]?.kind : null;
  const attachment = ({ name, text }: Work): Attachment => ({ name, text });
  let pair: Intake["pair"] = null;
  if (only && kind === "source" && isOwn("code")) pair = { source: attachment(only), code: current };
  if (only && kind === "code") {
    const earlier = isOwn("source") ? attachment(current) : isSample(current) ? null : current.source;
    pair = earlier && { source: earlier, code: only };
  }
  return { programs, changes, pair };
}

/** A file that has no text is kept as it is. */
export function programOf(
  { name, bytes }: Arrival,
  text: string | null,
): Pick<Work, "name" | "text" | "object"> {
  return { name, text: text ?? "", object: text === null ? toBase64(bytes) : null };
}

/** A map has `source PATH`, and a listing's comment `@source PATH`. The path may be in quotes. */
function namesSource(text: string, name: string): boolean {
  const paths = [...text.matchAll(/(?:^[ \t]*|@)source[ \t]+(.+?)(?=[ \t]@|\*\/|$)/gim)];
  return paths.some(
    ([, path = ""]) =>
      path
        .replace(/^["“”„\s]+|["“”„\s]+$/g, "")
        .split(/[/\\]/)
        .at(-1) === name,
  );
}
