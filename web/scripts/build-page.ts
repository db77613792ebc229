// Joins the module, the code, the styles, the words and the examples into dist/pilha.html.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import { buildSync } from "esbuild";
import type { Embedded } from "../src/embedded";
import { instantiate } from "../src/toolchain/module";
import type { Vocabulary } from "../src/toolchain/protocol";
import { examples, sheets, welcomes } from "./content";

const LANGUAGES = ["en", "pt", "it", "cs"];
const LARGEST_PAGE = 4_000_000;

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

/** The licences of the bundled editor ask for their notice to go with it. */
function notices(): string {
  const packages = ["@codemirror", "@lezer", "@marijn"]
    .flatMap((scope) => readdirSync(join("node_modules", scope)).map((name) => `${scope}/${name}`))
    .concat("crelt", "style-mod", "w3c-keyname");
  const texts = packages.map((name) => readFileSync(join("node_modules", name, "LICENSE"), "utf8"));
  return `<!-- The editor is CodeMirror.\n\n${[...new Set(texts)].join("\n")}-->`;
}

const wasm = readFileSync("dist/pilha.wasm");
const ask = await instantiate(wasm);
const vocabulary = (language: string): [string, Vocabulary] => {
  ask({ ask: "speak", language });
  return [language, ask({ ask: "vocabulary" })];
};
const embedded: Embedded = {
  worker: bundle("src/toolchain/worker.ts"),
  wasm: deflateSync(wasm, { level: 9 }).toString("base64"),
  vocabularies: Object.fromEntries(LANGUAGES.map(vocabulary)),
  examples: examples(),
  welcomes: welcomes(),
  sheets: sheets(),
};
const data = JSON.stringify(embedded).replaceAll("<", "\\u003c");
const scripts = `<script id="embedded" type="application/json">${data}</script><script>${bundle("src/main.ts")}</script>`;
const page = readFileSync("src/page.html", "utf8")
  .replace("<!-- style -->", () => `<style>${bundle("src/styles/index.css")}</style>`)
  .replace("<!-- icons -->", () => readFileSync("src/icons.svg", "utf8"))
  .replace("<!-- script -->", () => scripts + notices());

const size = Buffer.byteLength(page);
if (size > LARGEST_PAGE) throw new Error(`the page has ${size} bytes, over its limit of ${LARGEST_PAGE}`);
writeFileSync("dist/pilha.html", page);
console.log(`web/dist/pilha.html: ${size} bytes`);
