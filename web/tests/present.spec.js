import { HOSTILE, expect, test } from "./support.js";

test.use({ reducedMotion: "reduce" });

test("a clicker steps by operation, call or level, and blanks the screen", async ({ app, page }) => {
  await app.visit("merge-sort?a=2,1,4,3");
  await app.press("Present");
  await expect(page).toHaveURL(/mode=present/);
  await expect.poll(() => page.evaluate(() => document.fullscreenElement?.tagName)).toBe("HTML");
  const click = async (key, step) => {
    await page.keyboard.press(key);
    await app.expectStep(step);
  };
  for (const [key, step] of [["PageDown", 1], ["Space", 2], ["ArrowRight", 3], ["ArrowDown", 4], ["PageUp", 3]]) await click(key, step);
  await page.keyboard.press("b");
  await expect(page.locator(".blank")).toBeVisible();
  await click("PageDown", 3);
  await expect(page.locator(".blank")).toHaveCount(0);

  for (const [stride, stops] of [["call", [4, 9, 10]], ["level", [25]]]) {
    await page.getByRole("combobox", { name: "Step" }).selectOption(stride);
    for (const step of stops) await click("PageDown", step);
  }
  await page.getByText("Panels").click();
  await expect(page.locator(".tree")).toHaveCount(0);
  await app.press("tree");
  await expect(page.locator(".tree")).toBeVisible();
  await app.press("Exit");
  await expect(page).toHaveURL(/a=2,1,4,3&step=25$/);
  await expect(page.locator(".tree")).toBeVisible();
});

for (const [width, height, leastType] of [[1920, 1080, 22], [1024, 768, 15]]) {
  test(`every lesson fills ${width}×${height} with large type`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    await app.visit();
    for (const { id } of await page.evaluate(() => cleave.lessons())) {
      await app.open(`${id}?mode=present&step=3`);
      const seen = await page.evaluate(() => {
        const size = (text) => parseFloat(text.getAttribute("font-size")) * text.getScreenCTM().a;
        const { right, bottom } = document.querySelector(".dock").getBoundingClientRect();
        return { smallest: Math.min(...[...document.querySelectorAll(".stage text")].map(size)), right, bottom };
      });
      expect(seen.smallest, id).toBeGreaterThan(leastType);
      expect([seen.right, seen.bottom].map(Math.round), id).toEqual([width, height]);
    }
  });
}

test("a playlist is collected, arranged, and walked from its one link", async ({ app, page, context }) => {
  const collect = async (link, caption) => {
    await app.open(link);
    await app.press("Share");
    await page.getByRole("textbox", { name: "Caption" }).fill(caption);
    await app.press("Add this moment");
    await app.press("Close");
  };
  await app.visit();
  await collect("fft?a=1+2x&step=2", HOSTILE);
  await page.reload();
  await page.waitForFunction(() => window.cleave);
  await collect("quicksort?step=4", "Partition & recurse");
  await app.open("playlist");
  await app.press("Earlier");
  await page.getByRole("spinbutton").first().fill("1");
  const link = await page.getByRole("textbox", { name: "Playlist link" }).inputValue();

  const hall = await context.newPage();
  await hall.goto(link);
  const heading = hall.getByRole("heading", { level: 1 });
  for (const [caption, lesson, step] of [["Partition & recurse", "quicksort", 4], ["Partition & recurse", "quicksort", 5], [HOSTILE, "fft", 2]]) {
    await expect(heading).toHaveText(caption);
    await expect.poll(() => hall.evaluate(() => window.cleave?.state())).toMatchObject({ lesson, step });
    await hall.keyboard.press("PageDown");
  }
  await expect(hall.locator("img")).toHaveCount(0);
  await expect(hall).toHaveURL(/at=2&step=2/);
});

test("when open resolves, every figure is drawn for the room that it has", async ({ app, page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await app.visit();
  const stale = await page.evaluate(async () => {
    const found = [];
    for (const link of ["merge-sort?mode=present", "recurrence?mode=present", "fft", "fft?panels=narration", "fft?mode=present"]) {
      await cleave.open(link);
      const stage = document.querySelector(".stage");
      const { width, height } = stage.querySelector("svg").viewBox.baseVal;
      if (width !== stage.clientWidth || height !== stage.clientHeight) found.push(link);
    }
    return found;
  });
  expect(stale).toEqual([]);
});

test("where the full screen is not allowed, it is neither offered nor asked for", async ({ host, site, page }) => {
  await host.show(`<iframe width=1200 height=700 src="${site.url}#/fft"></iframe>`);
  const frame = page.frameLocator("iframe");
  await frame.getByRole("button", { name: "Present" }).click();
  await expect(frame.getByRole("button", { name: "Exit" })).toBeVisible();
  await expect(frame.getByRole("button", { name: "Full screen" })).toHaveCount(0);
});
