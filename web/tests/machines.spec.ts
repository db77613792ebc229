// What every machine gets. The folders of examples/ are the list, so a new machine is tested with no change here.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { parse } from "node:path";
import { example, expect, test } from "./playground";

const folders = readdirSync("../examples", { withFileTypes: true }).filter(
  (entry) => entry.isDirectory() && !existsSync(`../examples/${entry.name}/pilha.toml`),
);

function programs(folder: string): string[] {
  return readdirSync(`../examples/${folder}`).filter((name) => !/\.(in|out|md)$/.test(name));
}

for (const { name: folder } of folders) {
  test(`${folder}: each example is coloured, explained, stepped and run`, async ({ playground, page }) => {
    for (const name of programs(folder)) {
      const expected = `${folder}/${parse(name).name}.out`;
      await playground.choose(`${folder}/${name}`);
      await expect(playground.status).toHaveText("Ready");
      await expect(playground.program.locator(".token-number").first()).toBeVisible();
      await expect(page.locator("#help p")).toHaveText(/^(?!Point at).+\.$/);

      await playground.press("Step", 2);
      await playground.press("Step back");
      await expect(playground.status).toHaveText("At step 1 of 2");
      await expect(page.locator("#sentence")).toHaveText(/\.$/);
      await expect(playground.listing.locator(".current")).toHaveCount(1);

      await playground.press("Run");
      await expect(playground.status).toHaveText(/^(Finished|Fault)/);
      await playground.expectOutput(existsSync(`../examples/${expected}`) ? example(expected) : "");
    }
  });
}

test("each machine has an example, whose built file opens and runs to the same end", async ({
  playground,
  page,
}) => {
  const family = (machine: string): string => machine.split(":")[0] ?? "";
  const offered = await page.locator("#machine option:not([value=''])").allTextContents();
  for (const folder of new Set(offered.map(family))) {
    await playground.choose(`${folder}/${programs(folder)[0]}`);
    await playground.press("Run");
    await expect(playground.status).toHaveText(/^(Finished|Fault)/);
    const [ending, output] = [await playground.status.innerText(), await playground.output.textContent()];
    const machine = await page.locator("#recognised").innerText();

    const [download] = await Promise.all([page.waitForEvent("download"), playground.press("Download")]);
    await playground.open(`built-${download.suggestedFilename()}`, readFileSync(await download.path()));
    await expect(page.locator("#recognised")).toContainText(folder);
    // A course's file does not name its dialect.
    await page.getByLabel("Machine").selectOption(machine);
    await playground.press("Run");
    await expect(playground.status).toHaveText(ending);
    await playground.expectOutput(output ?? "");
  }
});

test("the machine is recognised, and can be changed", async ({ playground, page }) => {
  await playground.run("INT 0 4\nLIT 0 7\nSTO 0 3\nRET 0 0\n");
  await expect(page.locator("#recognised")).toHaveText("pl0:pascal0");
  await expect(playground.status).toHaveText(/^Finished/);
  await playground.expectOutput("");

  await page.getByLabel("Print each STO").check();
  await playground.press("Run");
  await playground.expectOutput("7\n");

  await page.getByLabel("Machine").selectOption("cvm");
  await expect(playground.messages).toContainText("pl0");
  await playground.press("Run");
  await expect(page.locator("#sentence")).toContainText("cannot start");

  await playground.choose("cvm/gcd.ass");
  await expect(page.getByLabel("Print each STO")).toBeHidden();
});
