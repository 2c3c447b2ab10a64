import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { DIST, serve } from "../scripts/site.js";
import { expect, stateIn, test } from "./support.js";

const result = (page) => page.waitForFunction(() => window.cleave?.state().result).then((found) => found.jsonValue());

async function download(page, button, file) {
  const [saved] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: button }).click()]);
  await saved.saveAs(file);
  return pathToFileURL(file).href;
}

test("the downloaded file runs from disk with no network, and so does its own copy", async ({ site, page, context }, info) => {
  await page.goto(site.url);
  const first = await download(page, "Download cleave.html", info.outputPath("first.html"));
  await context.setOffline(true);
  await page.goto(first);
  const second = await download(page, "Download cleave.html", info.outputPath("second.html"));
  const requests = [];
  page.on("request", (request) => /^(data|blob):/.test(request.url()) || requests.push(request.url()));
  await page.goto(`${second}#/integer?a=12&b=12&step=end`);
  expect(await result(page)).toBe("144");
  expect(await page.evaluate(() => document.fonts.load("16px 'Cleave Serif'").then((faces) => faces.length))).toBe(1);
  expect(requests).toEqual([second]);
});

test("in a sandbox it runs, and shows text where it may not copy or save", async ({ host, site, page }) => {
  await host.show(`<iframe sandbox="allow-scripts" width=1200 height=700 src="${site.url}cleave.html#/quicksort"></iframe>`);
  const frame = page.frameLocator("iframe");
  const press = (name) => frame.getByRole("button", { name, exact: true }).click();
  await frame.getByRole("textbox", { name: "Keys" }).fill("9 7 8");
  await page.keyboard.press("Enter");
  await press("Go to the end");
  expect((await stateIn(frame)).result).toEqual(["7", "8", "9"]);
  await press("Share");
  await press("Copy");
  await expect(frame.getByRole("status")).toContainText("The text is selected");
  await press("Add this moment");
  await expect(frame.getByRole("link", { name: "Open the playlist (1)" })).toBeVisible();
  await press("Export");
  await press("Save as SVG");
  await expect(frame.getByRole("textbox", { name: "SVG text" })).toHaveValue(/^<svg /);
});

test("it runs when the wasm is served with the wrong type", async ({ page }) => {
  const site = await serve(DIST, (file) => file.endsWith(".wasm") && { type: "text/plain" });
  await page.goto(`${site.url}#/power?a=2&b=5&step=end`);
  expect(await result(page)).toBe("32");
  site.close();
});

test("the site takes up a new release, and reloads with its server gone", async ({ page }) => {
  let release = "old";
  const site = await serve(DIST, (file) => {
    const text = () => readFileSync(`${DIST}/${file}`, "utf8");
    if (file === "index.html") return { body: text().replace("<body>", `<body data-release=${release}>`) };
    if (file === "service-worker.js") return { body: text().replace('version: "', `version: "${release}`) };
  });
  const cached = () => page.evaluate(() => caches.keys());
  await page.goto(site.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  release = "new";
  await page.reload();
  await expect(page.locator("body")).toHaveAttribute("data-release", "new");
  await expect.poll(cached, { timeout: 20_000 }).toEqual([expect.stringContaining(" new")]);

  site.close();
  await page.goto(`${site.url}index.html#/matrix?a=2&b=3&step=end`);
  expect(await result(page)).toEqual([["6"]]);
  await expect(page.locator("body")).toHaveAttribute("data-release", "new");
});

test("behind a host that redirects index.html, it loads when the server is slow or gone", async ({ page }) => {
  let isSlow = false;
  const site = await serve(DIST, async (_, __, pathname) => {
    if (isSlow) await new Promise((resolve) => setTimeout(resolve, 4000));
    if (pathname.endsWith("/index.html")) return { status: 308, headers: { location: "./" } };
  });
  const load = async (address) => {
    await page.goto(`${site.url}${address}#/power?a=2&b=5&step=end`);
    expect(await result(page)).toBe("32");
  };
  await load("");
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await load("index.html?online");
  isSlow = true;
  await load("?slow");
  site.close();
  await load("index.html?gone");
});

test("a site that has been closed is not served from the cache, but one that is failing is", async ({ page }) => {
  let status = 200;
  const site = await serve(DIST, () => status !== 200 && { status, body: "Closed", type: "text/plain" });
  await page.goto(site.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  const seen = [];
  for (status of [401, 403, 404, 503]) seen.push((await page.reload()).status());
  expect(seen).toEqual([401, 403, 404, 200]);
  site.close();
});
