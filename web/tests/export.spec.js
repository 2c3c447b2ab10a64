import { readFileSync } from "node:fs";
import { HOSTILE, expect, test } from "./support.js";

async function save(app, page, format) {
  const [file] = await Promise.all([page.waitForEvent("download"), app.press(`Save as ${format}`)]);
  return readFileSync(await file.path());
}

/** Shows an SVG file by itself, and reports its texts and whatever lies outside it. */
async function inspect(context, svg) {
  const page = await context.newPage();
  await page.goto(`data:image/svg+xml;base64,${svg.toString("base64")}`);
  return page.evaluate(() => {
    const frame = document.documentElement.getBoundingClientRect();
    const isOutside = (box) => box.left < frame.left || box.right > frame.right || box.top < frame.top || box.bottom > frame.bottom;
    const texts = [...document.querySelectorAll("text")];
    return {
      texts: texts.map((text) => text.textContent),
      places: new Set(texts.map((text) => JSON.stringify(text.getBoundingClientRect()))).size,
      outside: [...document.querySelectorAll("text, path")].filter((part) => isOutside(part.getBoundingClientRect())).length,
      foreign: document.querySelectorAll("img, image, script, parsererror").length,
    };
  });
}

async function openExport(app, link) {
  await app.visit(link);
  await app.press("Share");
  await app.press("Export");
}

test("a figure is a self-contained SVG and a PNG", async ({ app, page, context }) => {
  await openExport(app, "sorting-network?a=40,30,20,10&step=3");
  const svg = await save(app, page, "SVG");
  expect(svg.toString()).not.toMatch(/var\(|url\((?!data:)|class="(box|mark)/);
  const seen = await inspect(context, svg);
  expect(seen).toMatchObject({ texts: expect.arrayContaining(["40", "10"]), places: seen.texts.length, outside: 0 });

  const png = await save(app, page, "PNG");
  const [width, height] = [/ width="(\d+)"/, / height="(\d+)"/].map((size) => 2 * Number(size.exec(svg.toString())[1]));
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(["PNG", width, height]);
  const colours = await page.getByRole("img", { name: "The exported figure" }).evaluate((image) => {
    const canvas = new OffscreenCanvas(400, 200).getContext("2d");
    canvas.drawImage(image, 0, 0, 400, 200);
    return new Set(new Uint32Array(canvas.getImageData(0, 0, 400, 200).data.buffer)).size;
  });
  expect(colours).toBeGreaterThan(50);
});

test("the whole tree is exported with every leaf", async ({ app, page, context }) => {
  const keys = Array.from({ length: 64 }, (_, at) => String(100 + ((at * 37) % 64)));
  await openExport(app, `merge-sort?a=${keys}&step=end`);
  await page.getByRole("radio", { name: "The whole recursion tree" }).check();
  expect(await inspect(context, await save(app, page, "SVG"))).toMatchObject({ texts: expect.arrayContaining(keys), outside: 0 });
});

test("a hostile key stays text in an export", async ({ app, page, context }) => {
  await openExport(app, `quicksort?a=${encodeURIComponent(`${HOSTILE},b`)}`);
  await page.getByRole("radio", { name: "The whole recursion tree" }).check();
  const seen = await inspect(context, await save(app, page, "SVG"));
  expect(seen).toMatchObject({ texts: expect.arrayContaining([expect.stringContaining(HOSTILE)]), foreign: 0 });
});

test("a handout tells the run from start to end", async ({ app, page }) => {
  await openExport(app, "merge-sort");
  await app.press("Handout of the key steps");
  await expect(page.locator(".sheet li .narration")).toHaveCount(12);
  await expect(page.locator(".sheet li .narration").last()).toContainText("Sorted, with 17 comparisons");
  await expect(page.locator(".sheet li svg")).toHaveCount(13);
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("button", { name: "Print" })).toBeHidden();
});

test("a picture has every label that the screen shows", async ({ app, page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await openExport(app, `fft?method=iterative&a=${Array.from({ length: 32 }, (_, at) => 100 + at)}&step=end`);
  const shown = await page.locator(".stage text").allTextContents();
  expect(shown).toContain("131");
  expect(await page.locator(".preview text").allTextContents()).toEqual(expect.arrayContaining(shown));
});
