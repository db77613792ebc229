// Work is never lost.

import { ADDRESS, expect, Playground, test } from "./playground";

const printing = (number: number): string => `void main() { printf(${number}); }`;

test("an example, a file and a link each add a program, and typing is saved at once", async ({
  playground,
  page,
}) => {
  await playground.program.fill(printing(1));
  const link = await playground.link();
  await playground.program.fill(printing(2));
  await playground.choose("uc/nim.uc");
  await playground.open("mine.uc", Buffer.from(printing(3)));
  await playground.visit(link);
  await expect(playground.myWork.locator("option")).toHaveText([
    "untitled",
    "nim.uc",
    "mine.uc",
    "untitled (2)",
  ]);
  await expect(playground.program).toHaveText(printing(1));

  await playground.myWork.selectOption("untitled");
  await playground.program.press("End");
  await page.keyboard.type(" // x");
  expect(await page.evaluate(() => Object.values(localStorage).join())).toContain(`${printing(2)} // x`);
  await playground.choose("uc/nim.uc");
  await expect(playground.myWork.locator("option")).toHaveCount(4);
});

test("a program is named, deleted and brought back", async ({ playground, page }) => {
  await playground.program.fill(printing(1));
  await playground.press("New");
  await page.keyboard.type(printing(2));
  await playground.press("Rename");
  await page.keyboard.type("<b>two.uc\n");
  await playground.press("Delete");
  await expect(playground.program).toHaveText(printing(1));
  await playground.press("Undo");
  await expect(playground.program).toHaveText(printing(2));

  await playground.press("Delete");
  await playground.press("Delete");
  await playground.myWork.selectOption("<b>two.uc");
  await playground.reload();
  await expect(playground.myWork.locator("option")).toHaveText(["<b>two.uc"]);
  await expect(playground.program).toHaveText(printing(2));
});

test("two tabs on one program both keep their text", async ({ playground, context }) => {
  await playground.program.fill(printing(1));
  const other = new Playground(await context.newPage());
  await other.visit();
  await expect(other.program).toHaveText(printing(1));
  await other.program.fill(printing(2));
  await expect(playground.notice).toContainText("Both versions are kept");
  await playground.program.fill(printing(3));
  for (const [tab, number] of [
    [other, 2],
    [playground, 3],
  ] as const) {
    await tab.reload();
    await expect(tab.program).toHaveText(printing(number));
    await expect(tab.myWork.locator("option")).toHaveCount(2);
  }
});

test("a tab that was away while another wrote keeps its text too", async ({ playground, page, context }) => {
  await playground.program.fill(printing(1));
  await page.goto("about:blank");
  const other = new Playground(await context.newPage());
  await other.visit();
  await other.program.fill(printing(2));
  await page.goto(ADDRESS);
  await expect(playground.program).toHaveText(printing(1));
  await expect(playground.myWork.locator("option")).toHaveCount(2);
});

test("Save and Ctrl+S give the text, even with a mistake", async ({ playground, page }) => {
  const text = 'void main() { printf("ação" }';
  await playground.write(text);
  await expect(playground.messages).toBeVisible();
  expect(await playground.downloadBy(() => playground.press("Save"))).toEqual(["program.uc", text]);
  await playground.press("Download");
  await expect(playground.notice).toContainText("Nothing was built");
  await playground.open("mine.up", Buffer.from("algoritmo\n"));
  expect(await playground.downloadBy(() => page.keyboard.press("Control+s"))).toEqual([
    "mine.up",
    "algoritmo\n",
  ]);
});

test("full storage is reported, loses nothing, and recovers", async ({ playground, page }) => {
  await playground.program.fill(printing(1));
  await page.evaluate(() => {
    for (let size = 1 << 22; size >= 1; size >>= 1) {
      try {
        localStorage.setItem("filler", (localStorage.getItem("filler") ?? "") + "x".repeat(size));
      } catch {
        continue;
      }
    }
  });
  const longer = printing(123456789);
  await playground.program.fill(longer);
  await expect(playground.notice).toContainText("storage is full");
  expect((await playground.downloadBy(() => playground.press("Save")))[1]).toBe(longer);
  await playground.reload();
  await expect(playground.program).toHaveText(longer);

  await page.evaluate(() => localStorage.removeItem("filler"));
  await playground.input.fill("1");
  await expect(playground.notice).toBeEmpty();
  expect(await page.evaluate(() => Object.values(localStorage).join())).toContain(longer);
});

test("a damaged program spares the others, and stays until it is discarded", async ({ playground, page }) => {
  await playground.program.fill(printing(1));
  const damaged = '{"version":1,"text":"void main() { prin';
  await page.evaluate((content) => localStorage.setItem("pilha.program.1-x", content), damaged);
  await playground.reload();
  await expect(playground.program).toHaveText(printing(1));
  expect((await playground.downloadBy(() => playground.press("Keep it as a file")))[1]).toBe(damaged);
  await playground.press("Discard");
  await playground.reload();
  await expect(playground.status).toHaveText("Ready");
  await expect(playground.notice).toBeEmpty();
});

test("the one program of release 1 is taken in once", async ({ playground, page }) => {
  const saved = JSON.stringify({ version: 1, name: "old.uc", text: printing(1) });
  await page.evaluate((work) => localStorage.setItem("pilha.work", work), saved);
  await playground.reload();
  await playground.program.fill(printing(2));
  await playground.reload();
  await expect(playground.program).toHaveText(printing(2));
  await expect(playground.myWork.locator("option")).toHaveText(["old.uc"]);
});

test("a program that is opened never shows the last one's listing or result", async ({
  playground,
  page,
}) => {
  await playground.run(printing(7));
  await expect(playground.status).toHaveText(/^Finished/);
  // In one task, so that the worker cannot have answered yet.
  const shown = await page.getByLabel("Examples").evaluate((menu: HTMLSelectElement) => {
    menu.selectedIndex = menu.length - 1;
    menu.dispatchEvent(new Event("change"));
    const selectors = ["#status", "#recognised", "#source-language", "#output", "#listing .cm-content"];
    return selectors.map((selector) => document.querySelector(selector)?.textContent);
  });
  expect(shown).toEqual(["", "", "", "", ""]);
});
