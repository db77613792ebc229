// The first visit, the reference, and the room that each thing gets.

import { readFileSync } from "node:fs";
import { sheets } from "../scripts/content";
import { expect, test } from "./playground";

const VISITS = [
  ["en-US", "uC", "Write a program", "Sum: 14", "Merge sort"],
  ["pt-BR", "uPortugol", "Escreva um programa", "Soma: 14", "Torres de Hanói"],
  ["it-IT", "cvm", "Scrivi un programma", "6", "Massimo comune divisore"],
  ["cs-CZ", "PL/0", "Napište program", "14", "Rozklad na prvočinitele"],
];

for (const [locale, course = "", sentence = "", output = "", title = ""] of VISITS) {
  test.describe(() => {
    test.use({ locale });
    test(`a first visit in ${locale} explains itself, with its own course`, async ({ playground, page }) => {
      await expect(page.locator("#intro")).toContainText(sentence);
      await expect(page.locator("#texts .tag").getByText(course)).toBeVisible();
      await expect(page.locator("#examples optgroup option").first()).toHaveText(title);
      await expect(page.locator("#machine option[value=cvm]")).toContainText("Ca' Foscari");
      await page.locator("#run").click();
      await expect(page.locator("#output")).toHaveText(output);
      await expect(playground.notice).toBeEmpty();
      await expect(page.locator("#messages")).toBeHidden();
    });
  });
}

test("each example has a title in each language", () => {
  const folders = Object.values(JSON.parse(readFileSync("content/examples.json", "utf8")) as object);
  for (const titles of folders.flatMap((folder) => Object.values(folder.titles as object)))
    expect(Object.keys(titles)).toEqual(["en", "pt", "it", "cs"]);
});

test("the reference follows the language and the machine", async ({ playground, page }) => {
  await playground.tab("Reference");
  await playground.write("algoritmo a inicio fim");
  await expect(page.locator("#manual")).toContainText(/uPortugol.*fimenquanto.*µJVM.*newarray/s);
  await playground.chooseMachine("mepa");
  await playground.write("INPP\nPARA");
  await expect(page.getByText("CRVL")).toBeVisible();
  await expect(page.locator("#manual")).not.toContainText("fimenquanto");
});

test("the code of each language's sheet compiles", async ({ playground }) => {
  for (const [extension, { topics }] of Object.entries(sheets())) {
    const code = (topic: string): string => topics.find(([label]) => label === `topic-${topic}`)?.[1] ?? "";
    const [array = "", ...uses] = code("arrays").split("\n");
    const body = [...["expressions", "decisions", "loops", "console", "comments"].map(code), ...uses].join(
      "\n",
    );
    const [data, functions] = [`${code("declarations")}\n${array}\n${code("classes")}`, code("functions")];
    const whole = {
      uc: `${data}\n${functions}\nvoid main() {\n${body}\n}`,
      up: `algoritmo x\n${data}\n${functions}\ninicio\n${body}\nfim`,
      pl0: `${data}\n${functions}\nbegin\n${body}\nend.`,
      mj: `program X\n${data}\n{\n${functions}\nvoid main() {\n${body}\n} }`,
    }[extension];
    for (const [index, text] of [code("program"), whole ?? ""].entries()) {
      await playground.open(`${index}.${extension}`, Buffer.from(text));
      await playground.press("Step");
      await expect(playground.status, text).toHaveText("At step 1 of 1");
    }
  }
});

for (const [width = 0, height = 0] of [
  [1366, 657],
  [1024, 768],
  [375, 667],
]) {
  test(`at ${width} × ${height} a fault shows its caret, and an answer its repair`, async ({
    playground,
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await playground.choose("uportugol/media.up");
    await playground.press("Run");
    for (const shown of [".heading", ".advice", ".carets"])
      await expect(playground.messages.locator(shown)).toBeInViewport({ ratio: 1 });
    await playground.choose("why/miscompiled.asm");
    await expect(playground.status).toHaveText(/^At step/);
    await expect(page.getByRole("button", { name: "Repair" })).toBeInViewport({ ratio: 1 });
    for (const language of ["en", "pt", "it", "cs"]) {
      await page.locator("#language").selectOption(language);
      // The answer is asked for anew, and the status comes from the other worker.
      await expect(page.locator(".finding.first")).toBeVisible();
      await playground.settle();
      const extent = await page.evaluate(() => [
        document.documentElement.scrollWidth,
        document.documentElement.scrollHeight,
      ]);
      expect(extent, language).toEqual([width, height]);
    }
  });
}

test("panes are resized by pointer and by key, and stay so", async ({ playground, page }) => {
  const size = async (id: string): Promise<{ width: number; height: number }> =>
    (await page.locator(id).boundingBox()) ?? { width: 0, height: 0 };
  await playground.write("void main() {}");
  await playground.reload();
  const [side, console] = [await size("#side"), await size("#console")];
  await page.getByRole("separator", { name: "columns" }).last().hover();
  await page.mouse.down();
  await page.mouse.move(1100, 300);
  await page.mouse.up();
  await page.getByRole("separator", { name: "rows" }).press("ArrowUp");
  const resized = [await size("#side"), await size("#console")];
  expect(resized[0]?.width).toBeLessThan(side.width - 200);
  expect(resized[1]?.height).toBeGreaterThan(console.height);
  await playground.reload();
  expect([await size("#side"), await size("#console")]).toEqual(resized);
});

test("a phone has tabs, which follow the run", async ({ playground, page }) => {
  await page.setViewportSize({ width: 360, height: 600 });
  await playground.choose("uc/mergesort.uc");
  await expect(playground.output).toBeHidden();
  await playground.press("Run");
  await expect(playground.output).toBeVisible();
  await expect(playground.program).toBeHidden();
  await expect(playground.status).toHaveText(/^Finished/);
  await playground.press("More");
  await playground.goTo(420);
  await playground.tab("Listing");
  await expect(playground.listing.locator(".current")).toBeInViewport();
  await playground.tab("Memory");
  await expect(page.locator(".frame").first()).toBeInViewport();
});
