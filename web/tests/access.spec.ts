// Languages, themes, small screens, the keyboard and screen readers.

import { readdirSync, readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import axe from "axe-core";
import { expect, test } from "./playground";

async function violations(page: Page): Promise<string[]> {
  await page.evaluate(axe.source);
  const results = await page.evaluate<axe.AxeResults>("axe.run({ resultTypes: ['violations'] })");
  return results.violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
}

for (const colorScheme of ["light", "dark"] as const) {
  for (const width of [1366, 360]) {
    test(`axe finds nothing, and nothing overflows: ${colorScheme}, ${width} wide`, async ({
      playground,
      page,
    }) => {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 800 });
      await expect(page.getByLabel("Dark theme")).toHaveAttribute(
        "aria-pressed",
        String(colorScheme === "dark"),
      );
      await expect(playground.status).toHaveText("Ready");
      expect(await violations(page)).toEqual([]);
      await playground.choose("uportugol/media.up");
      await playground.press("Run");
      await expect(playground.messages).toContainText("index-out-of-bounds");
      expect(await violations(page)).toEqual([]);

      await playground.choose("why/miscompiled.asm");
      await expect(playground.findings).toContainText("How it was computed");
      await expect(playground.status).toHaveText(/^At step/);
      expect(await violations(page)).toEqual([]);
      await playground.tab("Reference");
      expect(await violations(page)).toEqual([]);

      if (width === 360) await playground.tab("Program");
      await playground.run('void main() { int a[]; a = new int[2]; printf("?"); scanf(a[0]); } // asks');
      await expect(page.getByLabel("Your answer")).toBeVisible();
      await playground.press("Share");
      await expect(playground.notice).toContainText("link");
      expect(await violations(page)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    });
  }
}

test("the promised names each find one control, and the output is a live region", async ({
  playground,
  page,
}) => {
  await expect(page.getByRole("textbox", { name: "Program" })).toBeEditable();
  await expect(page.getByRole("textbox", { name: "Input" })).toBeEditable();
  await expect(playground.output).toHaveRole("log");
  for (const name of [
    "Run",
    "Stop",
    "Step back",
    "Step over",
    "Step out",
    "Play",
    "Save",
    "Open",
    "Download",
  ])
    await expect(page.getByRole("button", { name })).toBeEnabled();
  await expect(page.getByRole("button", { name: "Step" })).toHaveText([
    "Step back",
    "Step",
    "Step over",
    "Step out",
  ]);
  for (const name of ["Listing", "Machine", "Examples", "Timeline", "Go to step", "Hexadecimal"])
    await expect(page.getByLabel(name)).toHaveCount(1);
});

test("the keyboard reaches every pane and drives a run", async ({ playground, page }) => {
  // No key waits for the text to be loaded.
  await playground.program.fill("int g;\nvoid main() {\n  g = 1;\n  printf(g);\n}");
  for (const key of ["Control+End", "ArrowUp", "F9", "Control+Enter"]) await page.keyboard.press(key);
  await expect(page.locator("#remark")).toHaveText("Breakpoint.");
  for (const key of ["F10", "F10"]) await page.keyboard.press(key);
  await playground.expectOutput("1");
  await page.keyboard.press("F7");
  await playground.expectOutput("");
  await expect(page.locator("#sentence")).toHaveText('Print "1".');
  await page.keyboard.press("F8");
  await expect(playground.status).toHaveText(/^Finished/);

  const reached: (string | null)[] = [];
  await page.keyboard.press("Escape");
  while (reached.length < 20 && reached.at(-1) !== "g = 1") {
    await page.keyboard.press("Tab");
    reached.push(
      await page.evaluate(
        () => document.activeElement?.ariaLabel ?? document.activeElement?.textContent ?? null,
      ),
    );
  }
  expect(reached).toEqual(expect.arrayContaining(["Input", "Output", "Listing", "g = 1"]));
  await page.keyboard.press("Enter");
  await expect(page.locator("#remark")).toContainText("wrote 1 to g");
});

test("the language changes labels and messages in mid-run, and is remembered", async ({
  playground,
  page,
}) => {
  await playground.run("void main() { int z; printf(1 / z); }");
  await expect(playground.messages).toContainText("division by zero");
  const languages = {
    pt: ["Executar", "divisão por 0"],
    it: ["Esegui", "divisione"],
    cs: ["Spustit", "nulou"],
  };
  for (const [code, [run = "", fault = ""]] of Object.entries(languages)) {
    await page.locator("#language").selectOption(code);
    await expect(page.locator("#run")).toHaveAccessibleName(run);
    await expect(page.locator("#messages")).toContainText(fault);
  }
  await page.locator("#theme").click();
  await playground.reload();
  await expect(page.locator("html")).toHaveAttribute("lang", "cs");
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
});

test("the page uses each label of the catalogue, and marks no other", () => {
  const catalogue = readFileSync("../crates/report/messages/playground/en.ftl", "utf8");
  const labels = [...catalogue.matchAll(/^page-(?!for-)(\S+)/gm)].map(([, label]) => label);
  const source = ["src", "content/languages"]
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => `${folder}/${name}`),
    )
    .filter((path) => /\.(ts|html|txt)$/.test(path))
    .map((path) => readFileSync(path, "utf8"))
    .join("");
  const marked = [
    ...source.matchAll(/(?:data-(?:text|name|hint|tip)="|say\("|showNotice\("|^## )([\w-]+)/gm),
  ];
  const isUsed = (label?: string): boolean =>
    new RegExp(`"${label}"|^## ${label}$|actions: \\{.*\\b${label} \\}`, "m").test(source);
  expect(labels.filter((label) => !isUsed(label))).toEqual([]);
  expect(marked.map(([, label]) => label).filter((label) => !labels.includes(label))).toEqual([]);
});
