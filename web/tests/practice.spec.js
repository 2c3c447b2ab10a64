import fs from "node:fs";
import { MERGE, answer, finish } from "./rounds.js";
import { expect, test } from "./support.js";

const PROGRESS = "cleave.progress";

test("a round is played by clicks and keys, survives a reload, and is recorded", async ({ app, page }) => {
  await app.visit(MERGE);
  const start = await app.state();
  for (const key of ["End", "ArrowRight", " ", "o"]) await page.keyboard.press(key);
  await page.evaluate(() => cleave.seek("end"));
  expect(await app.state()).toMatchObject({ step: start.step, result: null, practice: { asked: 0, correct: 0 } });

  await app.type("Answer", "what?");
  await expect(page.locator(".turn .error")).not.toBeEmpty();
  await expect(page.getByLabel("Answer", { exact: true })).toHaveValue("what?");
  await page.getByLabel("Answer", { exact: true }).clear();
  await answer(page, { isRight: false });
  expect((await app.state()).step).toBeGreaterThan(start.step);
  await page.reload();
  const { total, asked, correct } = await finish(page, { byClick: true });
  expect([asked, correct]).toEqual([total, total - 1]);
  await page.getByRole("link", { name: "Cleave" }).click();
  await expect(page.getByRole("list", { name: "Rounds" })).toHaveText(`Merge sort: One merge · best ${correct} of ${total} · 1 round`);
});

test("every method has a round, which Practise starts with a seed in the link", async ({ app, page }) => {
  await app.visit("quicksort");
  await app.press("Practise");
  await expect(page).toHaveURL(/seed=\d+&mode=practice/);
  for (const { id, methods } of await page.evaluate(() => cleave.lessons())) {
    for (const method of methods) {
      const { practice, error } = await app.open(`${id}?method=${method}&mode=practice&seed=1`);
      expect([id, method, error, practice.total >= 5]).toEqual([id, method, null, true]);
    }
  }
});

test("the worksheet asks the round's questions, and its key is a separate page", async ({ app, page }) => {
  await app.visit("quicksort?seed=2&mode=practice");
  const question = await page.locator("#question").textContent();
  await app.press("Share");
  await page.getByRole("link", { name: "Worksheet" }).click();
  await expect(page.locator(".questions li")).toHaveCount((await app.state()).practice.total);
  await expect(page.locator(".questions li").first()).toContainText(question);
  await expect(page.locator(".solution")).toHaveCount(0);
  const { practice } = await app.open("quicksort?seed=2&print=answers");
  await expect(page.locator(".solution")).toHaveCount(practice.total);
});

test("a solved challenge is kept, exported, cleared and imported", async ({ app, page }) => {
  await app.visit();
  await page.getByRole("link", { name: /17 comparisons/ }).click();
  await expect(page.locator(".challenge")).toContainText("These take 12 comparisons.");
  await app.type("Keys", "1 5 3 7 2 6 4 8");
  await expect(page.locator(".challenge")).toContainText("Solved");
  await page.getByRole("link", { name: "Cleave" }).click();
  const [download] = await Promise.all([page.waitForEvent("download"), app.press("Export")]);
  expect(fs.readFileSync(await download.path(), "utf8")).toBe("cleave-progress 1\nchallenge worst-merge\n");
  await app.press("Clear");
  await app.press("Really clear");
  await expect(page.locator(".progress")).not.toContainText("Solved");
  await page.getByLabel("Import").setInputFiles({ name: "x.txt", mimeType: "text/plain", buffer: Buffer.from("{}") });
  await expect(page.locator(".progress")).toContainText("not imported");
  await page.getByLabel("Import").setInputFiles(await download.path());
  await expect(page.locator(".progress")).toContainText("Solved");
});

test("unreadable progress is reported and left as it is", async ({ app, page }) => {
  await app.visit(MERGE);
  await page.evaluate((key) => localStorage.setItem(key, "cleave-progress 9"), PROGRESS);
  await finish(page);
  await expect(page.locator(".turn")).toContainText("format 9");
  expect(await page.evaluate((key) => localStorage.getItem(key), PROGRESS)).toBe("cleave-progress 9");
});

test("a round that is set on the input on show has that input, even the default", async ({ app, page }) => {
  await app.visit("merge-sort");
  await app.press("Share");
  await app.press("Practice");
  await page.getByRole("checkbox", { name: "on the input that is on show" }).check();
  await app.open(await page.getByRole("textbox", { name: "Link to the round" }).inputValue());
  await expect(page.locator(".given")).toContainText("5, 3, 8, 1, 7, 2, 6, 4");
});

test("where keys tie, a click on the right list's is wrong", async ({ app, page }) => {
  await app.visit("merge-sort?method=merge&a=1,2,2&b=1,2,2&seed=1&mode=practice");
  await page.locator(".stage [role=button]").nth(3).click();
  await expect(page.locator(".turn")).toContainText("Not “1₂”. The answer is 1₁.");
});

test("neither a bad link nor an example solves a challenge", async ({ app, page }) => {
  await app.visit("merge-sort?challenge=worst-merge&a=1,oops");
  await expect(page.locator(".challenge")).not.toContainText("Solved");
  await page.getByRole("combobox", { name: "Examples" }).selectOption({ label: "Worst case: every merge interleaves" });
  await expect(page.locator(".challenge")).toContainText("Find one of your own");
  expect(await page.evaluate((key) => localStorage.getItem(key), PROGRESS)).toBeNull();
});
