import { expect, test } from "./support.js";

/** Visits the start, the middle and the end of every method, and gathers what `inspect` reports. */
async function faults(app, page, inspect) {
  await app.visit();
  const found = [];
  for (const { id, methods } of await page.evaluate(() => cleave.lessons())) {
    for (const method of methods) {
      const { steps } = await app.open(`${id}?method=${method}`);
      await page.evaluate(() => document.fonts.ready);
      const controls = new Set();
      for (const step of [0, Math.floor(steps / 3), Math.floor(steps / 1.5), steps]) {
        await page.evaluate((step) => cleave.seek(step), step);
        const reports = [...(await page.evaluate(inspect)), ...(await page.evaluate(clippedText))];
        found.push(...reports.map((report) => `${id} ${method} ${step}: ${report}`));
        controls.add(JSON.stringify(await page.locator(".scrubber").boundingBox()));
      }
      if (controls.size > 1) found.push(`${id} ${method}: the controls shift`);
    }
  }
  return found;
}

function clippedText() {
  const spills = (box) => box.scrollWidth > box.clientWidth + 1 || box.scrollHeight > box.clientHeight + 3;
  const boxes = [...document.querySelectorAll(".narration, .narration p, .listing, .formula")];
  return boxes.filter(spills).map((box) => `clipped: ${box.textContent}`);
}

test.use({ reducedMotion: "reduce" });

function outOfView() {
  const counted = cleave.state().lesson === "recurrence" ? [] : [".counter .count"];
  const ending = cleave.state().result === null ? [] : [".outcome"];
  const dock = document.querySelector(".dock").getBoundingClientRect();
  const stage = document.querySelector(".stage svg").getBoundingClientRect();
  const parts = [".stage svg", ".narration", ".play", ".by-calls", ".scrubber", ".switches", ...counted, ...ending];
  const found = parts.filter((part) => {
    const box = document.querySelector(part).getBoundingClientRect();
    return box.height === 0 || box.top < 0 || box.bottom > innerHeight + 1 || box.right > innerWidth + 1;
  });
  if (stage.bottom > dock.top + 1 && stage.right > dock.left + 1) found.push("the dock cuts the figure");
  if (stage.height < 0.25 * innerHeight) found.push(`the figure is ${stage.height} px high`);
  if (document.documentElement.scrollWidth > innerWidth) found.push("it scrolls sideways");
  return found;
}

for (const [width, height] of [[1280, 585], [1366, 650], [390, 664], [360, 640], [844, 390], [820, 1100], [1920, 1080]]) {
  test(`at ${width}×${height} the figure, narration, a counter, the controls and the result need no scrolling`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    expect(await faults(app, page, outOfView)).toEqual([]);
  });
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 664 }, hasTouch: true });

  test("the input, the tree, the pseudocode and the menu are each a tap away", async ({ app, page }) => {
    const tap = (name) => page.getByRole("button", { name }).tap();
    await app.visit("merge-sort");
    await expect(page.getByRole("textbox", { name: "Keys" })).toBeHidden();
    await tap("Input 5,3,8");
    await app.type("Keys", "3,1,2");
    await tap("Input 3,1,2");
    for (const [name, part] of [[/^Tree/, ".tree svg.figure"], [/^Code/, ".listing"], [/^Code/, ".stage svg"]]) {
      await tap(name);
      await expect(page.locator(part)).toBeInViewport({ ratio: 0.99 });
      await expect(page.locator(".counter").first()).toBeInViewport();
    }
    await tap("Menu");
    await tap("Practise");
    await expect(page).toHaveURL(/mode=practice/);
  });

  test("no sentence of a long lesson is cut off", async ({ app, page }) => {
    await app.visit();
    for (const lesson of ["matrix?", "polynomial?", "polynomial?method=fft&", "integer?", "selection?", "fft?", "closest-pair?", "recurrence?"]) {
      await app.open(`${lesson}stride=outline`);
      const clipped = await page.evaluate(async () => {
        const found = [];
        for (let step = 0; step <= cleave.state().steps; step++) {
          await cleave.seek(step);
          const box = document.querySelector(".narration");
          if (box.scrollHeight > box.clientHeight + 3) found.push(box.textContent);
        }
        return found;
      });
      expect.soft(clipped, lesson).toEqual([]);
    }
  });

  test("a bad link opens the form at its error", async ({ app, page }) => {
    await app.visit("merge-sort?a=1,oops");
    await expect(page.getByRole("alert")).toBeInViewport();
    await app.type("Keys", "1,2");
    await expect(page.getByRole("textbox", { name: "Keys" })).toBeVisible();
  });

  test("ten fast taps are ten steps", async ({ app, page }) => {
    await app.visit("quicksort");
    const { x, y } = await page.getByRole("button", { name: "Step forwards" }).boundingBox();
    for (let tap = 0; tap < 10; tap++) await page.touchscreen.tap(x + 20, y + 20);
    await app.expectStep(10);
  });
});
