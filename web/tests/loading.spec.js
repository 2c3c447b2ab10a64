import { REST, download } from "../scripts/download.js";
import { LIMITS } from "../scripts/limits.js";
import { expect, test } from "./support.js";

const MOST_BYTES = 400_000;

test.use({ serviceWorkers: "block" });

async function holdRest(page) {
  let deliver;
  const arrival = new Promise((resolve) => (deliver = resolve));
  await page.route(REST, (route) => arrival.then(() => route.continue()));
  return deliver;
}

/** The player at several steps of every method's first examples, and of the largest input. */
async function tour(limit) {
  const lesson = cleave.lessons().find(({ id }) => limit.startsWith(`${id}?`));
  const seen = [];
  const look = async () => {
    // A figure learns its size in the frame after it changes.
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    await document.fonts.ready;
    const { steps } = cleave.state();
    for (const step of [0, 1, steps >> 2, steps >> 1, steps - 1, steps]) {
      await cleave.seek(step);
      const paths = [...document.querySelectorAll(".stage path")].map((path) => path.getAttribute("d"));
      seen.push([cleave.state(), document.querySelector("#app").textContent, paths.join()]);
    }
  };
  for (const method of lesson.methods) {
    await cleave.open(`${lesson.id}?method=${method}`);
    await look();
    for (const example of ["1", "2"]) {
      const menu = document.querySelector(".examples select");
      menu.value = example;
      menu.dispatchEvent(new Event("change", { bubbles: true }));
      await look();
    }
  }
  for (const link of [limit, `${lesson.id}?a=(&n=0&mode=embed`]) await cleave.open(link).then(look);
  return seen;
}

for (const limit of LIMITS) {
  const [lesson] = limit.split("?");
  test(`${lesson} keeps to its download, and with that alone does what the whole app does`, async ({ page, site }) => {
    const files = await download(page, site.url, lesson);
    expect(Object.values(files).reduce((a, b) => a + b)).toBeLessThan(MOST_BYTES);
    const fromParts = await page.evaluate(tour, limit);
    await page.goto(`${site.url}cleave.html#/${lesson}`);
    await page.locator(".stage svg").waitFor();
    expect(fromParts).toEqual(await page.evaluate(tour, limit));
  });
}

test("a lesson's controls work before the rest comes, and what needs the rest waits for it", async ({ app, page }) => {
  const deliverRest = await holdRest(page);
  await app.visit("closest-pair");
  await app.press("Share");
  await expect(page.getByText("Loading…")).toBeVisible();
  await app.press("Random");
  await app.type("Points", "(0,0) (9,9) (1,0)");
  await page.locator(".stage").click({ position: { x: 300, y: 100 } });
  for (const key of ["Home", "ArrowRight", "o", "u", "f", "t", "+", "k", "End"]) await page.keyboard.press(key);
  await page.getByRole("button", { name: "In words" }).press("Enter");
  expect((await app.state()).facts.distance2).toBe("1");

  const script = page.evaluate(() => Promise.all([cleave.open("fft"), cleave.seek(3)]).then(() => cleave.state()));
  deliverRest();
  expect(await script).toMatchObject({ lesson: "fft", step: 3 });
});

test("if the rest cannot be fetched the lesson stays, says so, and can try again", async ({ app, page }) => {
  await page.route(REST, (route) => route.abort());
  await app.visit("power?a=2&b=5&step=end");
  await app.press("Practise");
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
  await expect(page).toHaveURL(/power\?a=2&b=5&step=end$/);
  await page.unroute(REST);
  await app.press("Share");
  await expect(page.getByRole("dialog", { name: "Share" })).toBeVisible();
  expect(await app.state()).toMatchObject({ result: "32", error: null });
});

test("the home page lists the lessons before their pictures come", async ({ app, page }) => {
  const deliverRest = await holdRest(page);
  await app.visit();
  await expect(page.locator(".cards li")).toHaveCount(LIMITS.length);
  await expect(page.locator(".poster svg")).toHaveCount(0);
  deliverRest();
  await expect(page.locator(".poster svg")).toHaveCount(LIMITS.length);
});

test("a page whose first files cannot be fetched says so", async ({ page, site }) => {
  for (const part of ["core", "fft"]) {
    await page.route(`**/wasm/${part}-*`, (route) => route.abort());
    await page.goto(`${site.url}?${part}#/fft`);
    await expect(page.getByRole("alert")).toContainText("could not be loaded");
    await page.unrouteAll();
  }
});

test("each lesson's title is painted before the wasm arrives", async ({ app, page, site }) => {
  await app.visit();
  const lessons = await page.evaluate(() => cleave.lessons());
  const waiting = await page.context().newPage();
  await waiting.route("**/*.wasm", () => {});
  for (const { id, title } of lessons) {
    await waiting.goto(`${site.url}?${id}#/${id}?step=2`, { waitUntil: "commit" });
    await expect(waiting.getByRole("heading")).toHaveText(title);
  }
});
