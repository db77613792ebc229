// The WebAssembly module against the command line, on the conformance programs if they are beside the checkout.

import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { expect, test } from "@playwright/test";
import { instantiate } from "../src/toolchain/module";
import { BLANK } from "../src/work/work";

const FOLDER = resolve("../../shared/conformance");
const PILHA = process.env.PILHA ?? resolve("..", process.env.CARGO_TARGET_DIR ?? "target", "debug/pilha");

test("the module gives the command line's report, output and built file", async () => {
  test.skip(!existsSync(`${FOLDER}/cases.tsv`), "there are no conformance programs");
  test.slow();
  const ask = await instantiate(readFileSync("dist/pilha.wasm"));
  const [, ...rows] = readFileSync(`${FOLDER}/cases.tsv`, "utf8").trimEnd().split("\n");
  const cases = rows.map((row) => row.split("\t"));
  expect(cases.length).toBeGreaterThan(0);

  for (const [file = "", machine = "", flags = ""] of cases) {
    const path = `${FOLDER}/${file}`;
    const inputPath = path.replace(/\.[^./]*$/, ".in");
    const input = existsSync(inputPath) ? readFileSync(inputPath) : new Uint8Array();
    const reportPath = test.info().outputPath("report.json");
    const named = machine === "" ? [path] : [path, "-m", machine];
    const command = ["run", ...named, ...flags.split(" ").filter(Boolean), "--report", reportPath];
    const { stdout, error } = spawnSync(PILHA, command, { input });
    expect(stdout, `${PILHA}: ${error}`).not.toBeNull();

    const printStores = flags.includes("--print-stores");
    ask(
      { ...BLANK, ask: "load", name: basename(file), machine: machine || null, printStores },
      readFileSync(path),
    );
    ask({ ask: "feed", isLast: true }, input);
    ask({ ask: "move", to: "onward" });
    while (ask({ ask: "resume", budget: 1e7 }) === "moving");
    const [report, tail, length] = ask({ ask: "report" });

    const ending = (json: string): unknown => ({ ...JSON.parse(json), diagnostics: undefined });
    const printed = [stdout.length, stdout.subarray(stdout.length - tail.length).toString("latin1")];
    expect.soft(ending(report), file).toEqual(ending(readFileSync(reportPath, "utf8")));
    expect.soft([length, Buffer.from(tail).toString("latin1")], file).toEqual(printed);
    const built = spawnSync(PILHA, ["build", ...named, "-o", "-"]).stdout.toString("hex");
    expect.soft(Buffer.from(ask({ ask: "build" })?.bytes ?? []).toString("hex"), file).toBe(built);
  }
  console.log(`${cases.length} conformance programs compared`);
});
