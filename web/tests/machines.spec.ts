// What every machine gets. The folders of examples/ are the list, so a new machine is tested with no change here.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { parse } from "node:path";
import { example, expect, test } from "./playground";

const folders = readdirSync("../examples", { withFileTypes: true }).filter((entry) => entry.isDirectory());

function programs(folder: string): string[] {
  return readdirSync(`../examples/${folder}`).filter((name) => !/\.(in|out|md|toml|machine)$/.test(name));
}

for (const { name: folder } of folders) {
  test(`${folder}: each example is coloured, explained, stepped and run`, async ({ playground, page }) => {
    for (const name of programs(folder)) {
      const expected = `${folder}/${parse(name).name}.out`;
      await playground.choose(`${folder}/${name}`);
      // One that comes with its source is taken to its wrong value.
      if (await page.locator("#source-pane").isVisible()) {
        await expect(playground.status).toHaveText(/^At step/);
        await page.getByRole("button", { name: "Remove" }).click();
      }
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
  const offered = await page
    .locator("#machine option:not([value=''])")
    .evaluateAll((options) => options.map((option) => (option as HTMLOptionElement).value));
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
    await playground.chooseMachine(machine);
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

  await playground.chooseMachine("cvm");
  await expect(playground.messages).toContainText("pl0");
  await playground.press("Run");
  await expect(page.locator("#sentence")).toContainText("cannot start");

  await playground.choose("cvm/gcd.ass");
  await expect(page.getByLabel("Print each STO")).toBeHidden();
});

test("CVM has registers, the typed machine shows types, and an OPR has its own help", async ({
  playground,
  page,
}) => {
  await playground.choose("cvm/gcd.ass");
  await expect(page.locator("#boxes h3").first()).toHaveText("Registers");

  await playground.run('LDI 1\nLDR 2.5\nLDS "a"\nLDB TRUE\nSTP');
  await expect(page.locator(".operands .type")).toHaveText(["boolean", "string", "real", "integer"]);

  await playground.write("INT 0 3\nLIT 0 2\nLIT 0 3\nOPR 0 4\nRET 0 0");
  await playground.listing.getByText("OPR").hover();
  await expect(page.locator("#help p")).toHaveText("Multiplies: pops b and a, and pushes a × b.");
  await expect(page.locator(".type")).toHaveCount(0);
});

test("a dropped description runs its programs, and a link carries it", async ({ playground, page }) => {
  await playground.drop({ "mine.machine": example("small/small.machine") });
  await expect(playground.notice).toContainText("machine of mine.machine");
  await playground.drop({ "f.txt": example("small/factorial.small") });
  await expect(page.locator("#file-name")).toHaveText("f.txt");
  await playground.input.fill("5");
  const link = await playground.link();

  await page.evaluate(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));
  await playground.visit(link);
  await expect(page.locator("#recognised")).toHaveText("small");
  await playground.press("Run");
  await expect(playground.output).toHaveText("120");
  await playground.tab("Reference");
  await expect(page.locator("#manual")).toContainText("Pushes the number k.");

  await playground.drop({ "other.uc": "void main() { printf(7); }" });
  await playground.press("Edit it instead");
  await playground.press("Run");
  await playground.expectOutput("7");
});

test("a mistake in a description is shown in its line", async ({ playground }) => {
  await playground.drop({ "bad.machine": example("small/small.machine").replace("push k", "push kk") });
  await expect(playground.messages).toContainText(/bad\.machine:13.*push kk.*\^\^/s);
});

test("a preset refuses what its year lacks, and is kept", async ({ playground, page }) => {
  await expect(page.getByLabel("Preset")).toBeHidden();
  await playground.write("program P { void main() int i; { while (i < 2) i++; print(i); } }");
  await page.getByLabel("Preset").selectOption("etf-2016");
  await playground.reload();
  await expect(playground.messages).toContainText("choose another preset");
  await page.getByLabel("Preset").selectOption("etf-2022");
  await playground.press("Run");
  await expect(playground.output).toHaveText("2");
});

test("a program that prints nothing shows its variables at the end", async ({ playground, page }) => {
  await playground.run("var total; begin total := 6 * 7 end.");
  await expect(page.locator("#variables")).toContainText("total = 42");
  await expect(page.locator("#variables")).not.toContainText("--");
  await playground.press("Step back");
  await expect(page.locator("#variables")).toBeHidden();
});

test("advice names no flag, and its machine is one click away", async ({ playground }) => {
  await playground.chooseMachine("cvm");
  await playground.write("void main() { printf(5); }");
  await playground.press("Use ujvm");
  await playground.run("void down() { down(); }\nvoid main() { down(); }");
  await expect(playground.messages).toContainText("a recursion that never ends");
  await expect(playground.messages).not.toContainText("--stack-size");
});
