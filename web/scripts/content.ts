// The examples, the first visit's programs and the languages' sheets, as the page embeds them.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, parse } from "node:path";
import type { Example, Sheet } from "../src/embedded";
import type { Attachment } from "../src/toolchain/protocol";

const EXAMPLES = "../examples";

interface Folder {
  group: string;
  /** The folder's machine, if it is not built in. */
  description?: string;
  /** By a program's name, the file that it was compiled from. */
  sources?: Record<string, string>;
  titles: Record<string, Record<string, string>>;
}

const read = (...path: string[]): string => readFileSync(join(...path), "utf8");

/** A folder or a program that examples.json lacks comes last, under its own name. */
export function examples(): Example[] {
  const known = JSON.parse(read("content/examples.json")) as Record<string, Folder>;
  const folders = readdirSync(EXAMPLES, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  const names = new Set([...Object.keys(known), ...folders.map(({ name }) => name)]);
  return [...names].flatMap((folder) => examplesIn(folder, known[folder] ?? { group: folder, titles: {} }));
}

function examplesIn(folder: string, { group, description, sources, titles }: Folder): Example[] {
  const file = (name: string | undefined): Attachment | null =>
    name === undefined ? null : { name, text: read(EXAMPLES, folder, name) };
  const programs = readdirSync(join(EXAMPLES, folder)).filter(
    (own) => !/\.(in|out|md|toml|machine)$/.test(own),
  );
  return [...new Set([...Object.keys(titles), ...programs])].map((name) => {
    const input = join(EXAMPLES, folder, `${parse(name).name}.in`);
    return {
      folder,
      name,
      group,
      titles: titles[name] ?? {},
      text: read(EXAMPLES, folder, name),
      input: existsSync(input) ? read(input) : "",
      description: file(description),
      source: file(sources?.[name]),
    };
  });
}

/** Each file is named `LANGUAGE-NAME`. */
export function welcomes(): Record<string, Attachment> {
  const welcome = (name: string): [string, Attachment] => [
    name.slice(0, 2),
    { name: name.slice(3), text: read("content/welcome", name) },
  ];
  return Object.fromEntries(readdirSync("content/welcome").map(welcome));
}

/** A sheet's first line names the manual's page with the grammar, and any keywords that it lacks. */
export function sheets(): Record<string, Sheet> {
  const sheet = (file: string): [string, Sheet] => {
    const [heading = "", ...sections] = read("content/languages", file).split(/^## /m);
    const [page = "", ...more] = heading.trim().split(" ");
    const grammar = /^```text\n(program +=[^`]*)```/m.exec(read("../docs", page))?.[1];
    if (grammar === undefined) throw new Error(`docs/${page} has no grammar`);
    const topics = sections.map((section): [string, string] => {
      const [label = "", ...code] = section.trimEnd().split("\n");
      return [label, code.join("\n")];
    });
    const keywords = [...grammar.matchAll(/"([a-z]+)"/g)].map(([, word = ""]) => word);
    return [parse(file).name, { topics, grammar, keywords: [...new Set([...keywords, ...more])] }];
  };
  return Object.fromEntries(readdirSync("content/languages").map(sheet));
}
