import { expect, test } from "./support.js";

const MOVES = [
  ["Step forwards", "ArrowRight", 1],
  ["Step over", "o", 9],
  ["Step back", "ArrowLeft", 8],
  ["Step out", "u", 9],
  ["Go to the end", "End", 26],
  ["Go to the start", "Home", 0],
];

test("each button and its key move through the run", async ({ app, page }) => {
  await app.visit("merge-sort?a=2,1,4,3");
  for (const move of [([name]) => app.press(name), ([, key]) => page.keyboard.press(key)]) {
    for (const row of MOVES) {
      await move(row);
      await app.expectStep(row[2]);
    }
  }
  for (const [key, step] of [["]", 1], ["]", 2], ["[", 1], ["Shift+ArrowRight", 3]]) {
    await page.keyboard.press(key);
    await app.expectStep(step);
  }
  await page.getByRole("slider", { name: "Step" }).fill("6");
  await expect(page.locator(".narration")).toHaveText("Combine2 > 1, so 1 goes next.");
  await expect(page.locator(".listing [aria-current]")).toContainText(["while", "if "]);
  await expect(page.getByRole("button", { name: /comparisons/ })).toContainText("1of at most 5");
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText("Step out of this call");
});

test("one timer plays, whatever changes while it does", async ({ app, page }) => {
  await page.clock.install();
  await app.visit("merge-sort");
  await page.clock.pauseAt(Date.now() + 3_600_000);
  const stepsIn = async (seconds) => {
    const before = (await app.state()).step;
    await page.clock.runFor(seconds * 1000);
    return (await app.state()).step - before;
  };
  await page.keyboard.press(">");
  await app.press("Play");
  expect(await stepsIn(3)).toBe(3);
  await app.type("Keys", "9 8 7 6 5 4 3 2 1");
  await app.press("Bottom-up");
  await app.expectStep(0);
  expect(await stepsIn(3)).toBe(3);
  await page.keyboard.press(">");
  expect(await stepsIn(3)).toBe(6);

  await page.getByRole("combobox", { name: "Lesson" }).selectOption("quicksort");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Quicksort");
  expect(await stepsIn(3)).toBe(0);
  await app.press("Play");
  expect(await stepsIn(3)).toBe(6);
  await page.keyboard.press("Space");
  expect(await stepsIn(3)).toBe(0);
});

test("play gives each sentence time to be read", async ({ app, page }) => {
  await page.clock.install();
  await app.visit("merge-sort?a=2,1&step=3");
  await page.clock.pauseAt(Date.now() + 3_600_000);
  await app.press("Play");
  const stays = [];
  for (const step of [4, 5]) {
    await app.expectStep(step);
    const words = (await page.locator(".narration p").innerText()).split(" ").length;
    let seconds = 0;
    for (; (await app.state()).step === step; seconds += 0.25) await page.clock.runFor(250);
    expect(seconds).toBeGreaterThan((60 * words) / 300);
    stays.push(seconds);
  }
  expect(stays[0]).toBeGreaterThan(2 * stays[1]);
});

test("a lesson starts with its own panels, and any can be opened or enlarged", async ({ app, page }) => {
  const onShow = async () => {
    const parts = [".stage", ".tree", ".listing", ".chart", ".counter"];
    const seen = await Promise.all(parts.map((part) => page.locator(`${part}:visible`).count()));
    return parts.filter((_, index) => seen[index]).join("");
  };
  const expectOnShow = (parts) => expect.poll(onShow).toBe(parts);
  await app.visit("merge-sort");
  await expectOnShow(".stage.tree.listing.counter");
  await app.open("recurrence");
  await expectOnShow(".stage");
  await app.open("fft?panels=tree,chart");
  await expectOnShow(".stage.tree.chart");
  await app.open("fft?mode=present");
  await expectOnShow(".stage.counter");
  await app.open("fft");
  await expectOnShow(".stage.counter");
  for (const name of ["Tree", "Code", "Chart"]) await app.press(name);
  await expect(page).toHaveURL(/panels=tree,code,counters,chart,narration,controls/);
  for (const [name, parts] of [["figure", ".stage"], ["tree", ".tree"], ["pseudocode", ".listing"], ["chart", ".chart"]]) {
    await app.press(`Enlarge the ${name}`);
    await expectOnShow(`${parts}.counter`);
    await app.press("Back to the usual size");
    await expectOnShow(".stage.tree.listing.chart.counter");
  }
  await page.keyboard.press("t");
  await expectOnShow(".stage.listing.chart.counter");
});

test("keys travel, no step is dropped on the way, and reduced motion stops it", async ({ app, page }) => {
  await app.visit("merge-sort?method=merge&a=1,3,5,7&b=2,4,6,8&step=2");
  const travelling = (step) =>
    page.evaluate(async (step) => {
      document.getAnimations().forEach((animation) => animation.finish());
      await cleave.seek(step);
      const moving = document.getAnimations().filter((animation) => animation.transitionProperty === "transform");
      return moving.map((animation) => animation.effect.target.textContent);
    }, step);
  expect(await travelling(3)).toEqual(["1", "𝑖"]);
  for (let step = 0; step < 10; step++) await page.keyboard.press("ArrowRight");
  await app.expectStep(13);
  await page.emulateMedia({ reducedMotion: "reduce" });
  expect(await travelling(3)).toEqual([]);
});

test("the tree goes to a call, folds, zooms and pans", async ({ app, page }) => {
  await app.visit("merge-sort?a=2,1,4,3&step=end");
  const calls = page.getByRole("button", { name: /^Go to th(e|is) call/ });
  const right = page.getByRole("button", { name: "Go to the call on 4 3" });
  await right.click();
  await app.expectStep(10);
  await page.keyboard.press("f");
  await expect(calls).toHaveCount(5);
  await app.press("Unfold");
  await expect(calls).toHaveCount(7);

  const x = async () => (await right.boundingBox()).x;
  const natural = await x();
  await app.press("Zoom in");
  await expect.poll(x).toBeLessThan(natural - 100);
  const box = await right.boundingBox();
  await page.mouse.move(box.x + 9, box.y + 9);
  await page.mouse.down();
  await page.mouse.move(box.x + 129, box.y + 9, { steps: 4 });
  await page.mouse.up();
  await expect.poll(x).toBeCloseTo(box.x + 120, 0);
  await page.keyboard.press("d");
  await expect.poll(x).toBeCloseTo(box.x + 60, 0);
  await page.keyboard.press("0");
  await expect.poll(x).toBeCloseTo(natural, 0);
  await app.expectStep(10);
});

test("a pivot is clicked and an output selected, and the link keeps both", async ({ app, page }) => {
  await app.visit("quicksort?a=30,10,20,40");
  await page.getByRole("combobox", { name: "Pivot" }).selectOption("clicked");
  await app.press("Step forwards");
  await app.press("Pivot on 20");
  await expect(page.locator(".narration")).toContainText("the key that was clicked, 20");
  await expect(page).toHaveURL(/picks=2/);

  await app.open("fft?step=end");
  await page.getByRole("button", { name: /Show what .*³/ }).press("Enter");
  await expect(page).toHaveURL(/output=3/);
  await expect(page.locator(".stage text.special")).toHaveCount(8 + 4 + 2 + 1);
});
