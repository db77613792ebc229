// Links and saved work. The frozen samples must open in every later release: never regenerate them.

import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { ADDRESS, expect, Playground, test } from "./playground";

const FROZEN_WORK =
  '{"version":1,"name":"twice.pcode","text":"INT 0 3\\nREA 0 0\\nLIT 0 2\\nOPR 0 4\\nWRI 0 0\\nRET 0 0\\n","object":null,"machine":"pl0:pascal0","printStores":false,"input":"21","answers":"","answersEnded":false,"breakpoints":[5],"step":0}';
const FROZEN_LINK =
  "#v1.eJxFjcuKAjEURH8l1DpIfMzm7mbRiwYZpRVmYc8ipq-YMd6EJI4D4r9LI-iuqk7BueGPc_FRQFMNsWcGoV6940lycWBoVP6vILRfW2XUvJeu-VRGmV6W7bjMelmtO2XUopfvrn2irtk-AzTi_pddBcklBI2zdUcvoyUFQ8kWZ4OBRspe6qbGzAV0sKGwhpd0GdWzKTSslCvnAsK7NDLw8LrvM9tTil5qAe0-fjRK5QSa3x-tMUgL";

test("a link carries program, answers, machine and step, and runs nothing", async ({ playground, page }) => {
  await playground.chooseMachine("ujvm:up");
  await playground.run('void main() { int a; scanf(a); printf("č", a); }');
  await page.getByLabel("Your answer").fill("5");
  await playground.press("Send");
  await expect(playground.status).toHaveText(/^Finished/);
  await playground.goTo(6);
  const link = await playground.link();
  await playground.run("void main() { printf(99); }");
  await playground.expectOutput("99");

  await playground.visit(link);
  await expect(playground.program).toContainText("č");
  await expect(page.getByLabel("Machine")).toHaveValue("ujvm:up");
  await expect(playground.status).toHaveText("Ready");
  await playground.press("Go there");
  await expect(playground.status).toHaveText("At step 6 of 6");
  await playground.expectOutput("č5");

  // Looking at a link has not replaced the user's own work.
  await playground.visit();
  await expect(playground.program).toContainText("99");
});

test("work survives a reload, and does not run", async ({ playground }) => {
  await playground.run("void main() { int a; scanf(a); printf(a); }", "31");
  await playground.expectOutput("31");
  await playground.reload();
  await expect(playground.status).toHaveText("Ready");
  await expect(playground.program).toHaveText("void main() { int a; scanf(a); printf(a); }");
  await expect(playground.input).toHaveValue("31");
  await playground.expectOutput("");
});

test("an empty file is still refused after a reload, and not taken for damage", async ({ playground }) => {
  await playground.open("nothing.obj", Buffer.alloc(0));
  await expect(playground.messages).toContainText("empty-program");
  await playground.reload();
  await expect(playground.messages).toContainText("empty-program");
  await expect(playground.notice).toBeEmpty();
});

test("a link and saved work of version 1 open", async ({ playground, page }) => {
  await playground.visit(ADDRESS + FROZEN_LINK);
  await playground.press("Go there");
  await expect(page.locator(".operands .value")).toHaveText(["2", "21"]);

  await page.evaluate((work) => localStorage.setItem("pilha.work", work), FROZEN_WORK);
  await playground.visit();
  await playground.press("Run");
  await expect(page.locator("#remark")).toHaveText("Breakpoint.");
  await expect(page.locator(".operands .value")).toHaveText(["42"]);
});

test("a damaged link is reported, and the page works", async ({ playground }) => {
  const changed = FROZEN_LINK.slice(0, 40) + "AAAA" + FROZEN_LINK.slice(44);
  for (const fragment of [FROZEN_LINK.slice(0, -9), changed, "#v1.%%%", "#anything", "#v2.abc"]) {
    await playground.visit(ADDRESS + fragment);
    await expect(playground.notice).toContainText(fragment.startsWith("#v2") ? "newer version" : "damaged");
    await expect(playground.status).toHaveText("Ready");
  }
});

test("damaged saved work is reported, and the page works", async ({ playground, page }) => {
  const wrongFields = [{ text: 5 }, { object: "%" }, { breakpoints: [-1] }, { step: "x" }];
  const damaged = wrongFields.map((fields) => JSON.stringify({ ...JSON.parse(FROZEN_WORK), ...fields }));
  for (const work of ["{", "null", ...damaged]) {
    await page.evaluate((value) => {
      for (const key of ["work", "language", "theme"]) localStorage.setItem(`pilha.${key}`, value);
    }, work);
    await playground.reload();
    await expect(playground.notice).toContainText("damaged");
    await expect(playground.status).toHaveText("Ready");
  }
});

test("a browser that forbids storage says so, and still runs programs", async ({ playground, page }) => {
  await page.addInitScript(() => {
    const refuse = (): never => {
      throw new DOMException("denied", "SecurityError");
    };
    Object.defineProperty(window, "localStorage", { get: refuse });
  });
  await playground.reload();
  await playground.run("void main() { printf(3); }");
  await playground.expectOutput("3");
  await expect(playground.notice).toContainText("cannot save");
});

test("a link from a file says that it works only here, and one from a site does not", async ({
  playground,
  browser,
}) => {
  await playground.press("Share");
  await expect(playground.notice).toContainText("works only here");

  const server = createServer((_, response) => response.end(readFileSync("dist/pilha.html")));
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const served = new Playground(await browser.newPage());
  await served.visit(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  await served.press("Share");
  await expect(served.notice).toContainText("opens your work");
  await served.page.close();
  server.close();
});
