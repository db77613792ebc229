// What every machine gets. The folders of examples/ are the list, so a new machine is tested with no change here.

import { existsSync, readdirSync } from "node:fs";
import { parse } from "node:path";
import { example, expect, test } from "./playground";

const folders = readdirSync("../examples", { withFileTypes: true }).filter((entry) => entry.isDirectory());

for (const { name: folder } of folders) {
  test(`${folder}: each example is coloured, explained, stepped and run`, async ({ playground, page }) => {
    for (const name of readdirSync(`../examples/${folder}`).filter((own) => !/\.(in|out|md)$/.test(own))) {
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
});
