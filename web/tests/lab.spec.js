import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { DIST } from "../scripts/site.js";
import { expect, test } from "./support.js";

const status = (page) => page.locator(".lab [aria-busy]");
const finished = (page) => expect(status(page)).toHaveText("Finished", { timeout: 70_000 });
const exponents = (page, method) => page.getByRole("region", { name: "Exponents" }).getByRole("row", { name: method }).getByRole("cell");

async function saved(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return fs.readFileSync(await download.path(), "utf8");
}

test("a race fits Karatsuba's exponent, exports, and follows its cut-off", async ({ app, page }) => {
  await app.visit("lab?family=polynomial&max=512");
  await finished(page);
  expect((await exponents(page, "Karatsuba").allInnerTexts()).slice(1, 3)).toEqual(["1.585", "1.585"]);
  await expect(page.locator(".crossovers")).toContainText("In multiplications, FFT overtakes Schoolbook");
  expect(await saved(page, page.getByRole("button", { name: "Save as SVG" }).first())).toContain(">Karatsuba<");

  await page.getByRole("slider", { name: "Cut-off" }).fill("3");
  await expect(page).toHaveURL(/cutoff=8/);
  await finished(page);
  const csv = await saved(page, page.getByRole("button", { name: "Save as CSV" }));
  expect(csv).toContain(`\nkaratsuba,random,8,512,${3 ** 6 * 64},`);
  expect(csv).toContain(`\nschoolbook,random,1,512,${512 ** 2},`);
});

test("merge sort reaches a million while quicksort on sorted keys stops at the budget", async ({ app, page }) => {
  await app.visit("quicksort");
  await page.getByRole("link", { name: "Lab", exact: true }).click();
  await page.getByRole("checkbox", { name: "Quicksort, random pivot" }).uncheck();
  await app.press("Cancel");
  await expect(status(page)).toHaveText("Stopped");
  await expect.poll(() => page.workers().length).toBe(0);
  await app.press("Continue");
  await finished(page);
  await expect(exponents(page, "Merge sort").last()).toHaveText("Reached 1,048,576.");
  await expect(exponents(page, "last pivot").last()).toContainText("time budget");
});

test("the lab runs in the single file from a disk", async ({ page }) => {
  await page.goto(`${pathToFileURL(DIST)}/cleave.html#/lab?family=matrix&max=32`);
  await finished(page);
  await expect(exponents(page, "Strassen").nth(2)).toHaveText("2.807");
});

test("a lab that cannot load says so, and a bad link names its setting", async ({ page, site }) => {
  await page.route("**/cleave-lab*", (route) => route.abort());
  await page.goto(`${site.url}#/lab`);
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
  await page.evaluate(() => cleave.open("lab?family=matrix&max=4096"));
  await expect(page.getByRole("alert")).toContainText("from 16 to 1,024");
});

test("a message about a lesson's limit leads to its race", async ({ app, page }) => {
  await app.visit("simple-sorts");
  await app.type("Keys", "1 ".repeat(257));
  await page.getByRole("alert").getByRole("link").click();
  await expect(page.getByRole("checkbox", { name: "Counting sort" })).toBeChecked();
  expect(await app.state()).toMatchObject({ lesson: null, step: 0, steps: 0 });
});
