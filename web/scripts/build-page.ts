// Joins the module, the code, the styles, the words and the examples into dist/pilha.html.

import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, parse } from "node:path";
import { deflateSync } from "node:zlib";
import { buildSync } from "esbuild";
import type { Embedded, Example } from "../src/embedded";
import { instantiate } from "../src/toolchain/module";
import type { Vocabulary } from "../src/toolchain/protocol";

const EXAMPLES = "../examples";
const WELCOME = "uc/mergesort.uc";
const LANGUAGES = ["en", "pt", "it", "cs"];
const LARGEST_PAGE = 3_000_000;

function bundle(entry: string): string {
  const target = ["chrome111", "firefox115", "safari16.4"];
  const { outputFiles } = buildSync({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    target,
  });
  return outputFiles.map(({ text }) => text).join("");
}

/** Every file in a folder of examples/ is a program, except its input and its expected output. */
function examples(folder: string): Example[] {
  const programs = readdirSync(join(EXAMPLES, folder)).filter((name) => !/\.(in|out|md)$/.test(name));
  return programs.sort().map((name) => {
    const inputPath = join(EXAMPLES, folder, `${parse(name).name}.in`);
    const input = existsSync(inputPath) ? readFileSync(inputPath, "utf8") : "";
    return { folder, name, input, content: readFileSync(join(EXAMPLES, folder, name), "base64") };
  });
}

/** The licences of the bundled editor ask for their notice to go with it. */
function notices(): string {
  const packages = ["@codemirror/view", "@codemirror/state", "@codemirror/commands", "@codemirror/lint"];
  const texts = packages.map((name) => readFileSync(join("node_modules", name, "LICENSE"), "utf8"));
  return `<!-- The editor is CodeMirror.\n\n${[...new Set(texts)].join("\n")}-->`;
}

const wasm = readFileSync("dist/pilha.wasm");
const ask = await instantiate(wasm);
const vocabulary = (language: string): [string, Vocabulary] => {
  ask({ ask: "speak", language });
  return [language, ask({ ask: "vocabulary" })];
};
// A folder with settings of its own needs a machine that the page does not have.
const folders = readdirSync(EXAMPLES, { withFileTypes: true }).filter(
  (entry) => entry.isDirectory() && !existsSync(join(EXAMPLES, entry.name, "pilha.toml")),
);
const embedded: Embedded = {
  worker: bundle("src/toolchain/worker.ts"),
  wasm: deflateSync(wasm, { level: 9 }).toString("base64"),
  vocabularies: Object.fromEntries(LANGUAGES.map(vocabulary)),
  examples: folders
    .map(({ name }) => name)
    .sort()
    .flatMap(examples),
  welcome: { name: parse(WELCOME).base, text: readFileSync(join(EXAMPLES, WELCOME), "utf8") },
};
const data = JSON.stringify(embedded).replaceAll("<", "\\u003c");
const scripts = `<script id="embedded" type="application/json">${data}</script><script>${bundle("src/main.ts")}</script>`;
const page = readFileSync("src/page.html", "utf8")
  .replace("<!-- style -->", () => `<style>${bundle("src/styles/index.css")}</style>`)
  .replace("<!-- script -->", () => scripts + notices());

const size = Buffer.byteLength(page);
if (size > LARGEST_PAGE) throw new Error(`the page has ${size} bytes, over its limit of ${LARGEST_PAGE}`);
writeFileSync("dist/pilha.html", page);
console.log(`web/dist/pilha.html: ${size} bytes`);
