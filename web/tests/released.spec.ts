// Links and saved work that a release wrote open whole. The samples are beside the other frozen ones.

import { readFileSync } from "node:fs";
import { inflateSync } from "node:zlib";
import type { Work } from "../src/work/work";
import { ADDRESS, expect, type Playground, test } from "./playground";

const RELEASES = ["v1"];

interface Sample {
  work: Work;
  /** What has been printed at the link's step. */
  output: string;
  link: string;
  saved: string;
}

function samplesOf(release: string): Sample[] {
  const lines = readFileSync(`../crates/pilha/tests/released/${release}/page.jsonl`, "utf8")
    .trim()
    .split("\n");
  return lines.map((line) => JSON.parse(line) as Sample);
}

/** A new link is the one place where the page shows all that it holds. */
async function expectToHold(playground: Playground, work: Work): Promise<void> {
  const link = await playground.link();
  const json = inflateSync(Buffer.from(link.replace(/^.*#v\d+\./, ""), "base64url")).toString();
  // An object's text is disassembled anew.
  const text = work.object === null ? work.text : expect.any(String);
  expect(JSON.parse(json)).toMatchObject({ ...work, text });
}

for (const release of RELEASES) {
  for (const { work, output, link, saved } of samplesOf(release)) {
    test(`${release}: the link to ${work.name} opens whole`, async ({ playground }) => {
      await playground.visit(ADDRESS + link);
      await playground.press("Go there");
      await expect(playground.status).toContainText(`At step ${work.step} of`);
      await playground.expectOutput(output);
      await expectToHold(playground, work);
    });

    test(`${release}: the saved ${work.name} opens whole`, async ({ playground, page }) => {
      await page.evaluate((value) => localStorage.setItem("pilha.work", value), saved);
      await playground.visit();
      await expect(playground.status).toHaveText("Ready");
      await expect(playground.notice).toBeEmpty();
      await expectToHold(playground, { ...work, answers: "", answersEnded: false, step: 0 });
    });
  }
}
