// For the benchmark: runs FILE on MACHINE in the built page, and prints the seconds that took, then the output.

import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium, expect } from "@playwright/test";
import config from "../playwright.config";

const [machine, file] = process.argv.slice(2);
if (machine === undefined || file === undefined) throw new Error("expected MACHINE and FILE");

const browser = await chromium.launch(config.use?.launchOptions);
const page = await browser.newPage({ locale: "en-GB" });
await page.goto(pathToFileURL(resolve("dist/pilha.html")).href);
await page.locator("#file").setInputFiles(file);
await expect(page.locator("#file-name")).toHaveText(file.split(/[\\/]/).at(-1) ?? "");
await page.locator("#machine").selectOption(machine);
await expect(page.locator("#status")).toContainText("Ready");

// The page keeps the time itself, since Playwright looks only now and then.
const seconds = await page.evaluate(
  () =>
    new Promise<number>((done) => {
      const status = document.querySelector("#status") as HTMLElement;
      const start = performance.now();
      const look = (): void => {
        if (/Finished|Fault/.test(status.innerText)) done((performance.now() - start) / 1000);
      };
      new MutationObserver(look).observe(status, { childList: true, characterData: true, subtree: true });
      document.querySelector<HTMLElement>("#run")?.click();
    }),
);
process.stdout.write(`${seconds}\n${await page.locator("#output").textContent()}`);
await browser.close();
