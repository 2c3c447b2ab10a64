import { expect, stateIn, test } from "./support.js";

test.use({ reducedMotion: "reduce" });

/** The frame that the docs advise, on the second of three slides. */
function deck(site, link) {
  const lesson = `<iframe data-src="${site.url}#/${link}&mode=embed" data-preload width=600 height=400></iframe>`;
  return `<link rel=stylesheet href=reveal.js/dist/reveal.css>
    <script src=reveal.js/dist/reveal.js></script><script src=reveal.js/dist/plugin/notes.js></script>
    <div class=reveal><div class=slides><section>One</section><section>${lesson}</section><section>Three</section></div></div>
    <script>Reveal.initialize({ transition: "none", plugins: [RevealNotes] })</script>`;
}

async function showDeck({ host, site, page }, link) {
  await host.show(deck(site, link));
  await page.waitForFunction(() => window.Reveal.isReady());
  return page.frameLocator("iframe");
}

const slide = (page) => page.evaluate(() => window.Reveal.getIndices().h);
const isPlaying = (frame) => frame.locator(".play button").getAttribute("aria-label").then((name) => name === "Pause");

test("a deck plays it on its own slide only", async ({ host, site, page }) => {
  const frame = await showDeck({ host, site, page }, "merge-sort?autoplay=1");
  await page.keyboard.press("ArrowRight");
  // The opening sentence stays for some seconds, to be read.
  await expect.poll(async () => (await stateIn(frame))?.step, { timeout: 30_000 }).toBeGreaterThan(0);
  await page.evaluate(() => frames[0].postMessage("slide:stop", "*"));
  await expect.poll(() => isPlaying(frame)).toBe(false);
  await page.evaluate(() => frames[0].postMessage("slide:start", "*"));
  await expect.poll(() => isPlaying(frame)).toBe(true);
  await page.keyboard.press("ArrowRight");
  await expect.poll(() => isPlaying(frame)).toBe(false);
});

for (const [how, setting] of [["after a click on its figure", ""], ["with no click, if it takes the clicker", "&clicker=1"]]) {
  test(`a clicker steps through it and leaves it, ${how}`, async ({ host, site, page }) => {
    const frame = await showDeck({ host, site, page }, `merge-sort?range=0-2${setting}`);
    const click = async (key, place) => {
      await page.keyboard.press(key);
      await expect.poll(async () => [await slide(page), (await stateIn(frame))?.step]).toEqual(place);
    };
    await click("PageDown", [1, 0]);
    if (!setting) await frame.locator(".stage").click();
    await expect.poll(() => page.evaluate(() => document.activeElement.tagName)).toBe("IFRAME");
    for (const [key, place] of [["PageDown", [1, 1]], ["PageUp", [1, 0]], ["ArrowRight", [1, 1]], ["PageDown", [1, 2]], ["PageDown", [2, 2]], ["PageUp", [1, 2]]]) {
      await click(key, place);
    }
  });
}

test("it is drawn in a deck's PDF and in its speaker view", async ({ host, site, page }) => {
  await showDeck({ host, site, page }, "merge-sort?step=3");
  await page.keyboard.press("ArrowRight");
  const [speaker] = await Promise.all([page.waitForEvent("popup"), page.keyboard.press("s")]);
  const current = speaker.frameLocator("#current-slide iframe").frameLocator("iframe");
  await expect(current.locator(".stage svg")).toBeVisible({ timeout: 60_000 });
  await speaker.close();

  await page.goto(`${host.url}?print-pdf`);
  await expect(page.frameLocator(".pdf-page iframe").locator(".stage svg")).toBeVisible({ timeout: 60_000 });
});
