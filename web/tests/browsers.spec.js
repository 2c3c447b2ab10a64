import puppeteer from "puppeteer-core";
import { findFirefox, findWebKit } from "../scripts/browsers.js";
import { expect, test } from "./support.js";
import { launchWebKit } from "./webkit.js";

async function launchFirefox(executablePath) {
  const firefox = await puppeteer.launch({ browser: "firefox", executablePath, defaultViewport: { width: 1366, height: 768 } });
  const tab = await firefox.newPage();
  return {
    close: () => firefox.close(),
    goto: (url) => tab.goto(url),
    evaluate: (script, ...args) => tab.evaluate(script, ...args),
    press: (key) => tab.keyboard.press(key),
  };
}

for (const [name, found, launch] of [["Firefox", findFirefox(), launchFirefox], ["WebKit", findWebKit(), launchWebKit]]) {
  test(`${name} runs every lesson, the lab, and the same round as Chromium`, async ({ app, page, site }) => {
    test.skip(!found && !process.env.CLEAVE_REQUIRE_BROWSERS, `${name} is not installed.`);
    const round = "fft?seed=7&mode=practice";
    const tab = await launch(found);
    try {
      const text = (selector) => tab.evaluate((selector) => document.querySelector(selector)?.textContent, selector);
      await tab.goto(`${site.url}#/${round}`);
      await app.visit(round);
      for (const part of ["#question", ".given"]) {
        await expect.poll(() => text(part), { timeout: 60_000 }).toBe(await page.locator(part).textContent());
      }
      await tab.evaluate(() => {
        window.faults = [];
        for (const name of ["error", "unhandledrejection"]) addEventListener(name, (event) => window.faults.push(event.message ?? String(event.reason)));
      });
      expect(await tab.evaluate(() => document.querySelector("#obstacle").hidden)).toBe(true);

      for (const { id } of await page.evaluate(() => cleave.lessons())) {
        await tab.evaluate((id) => cleave.open(id), id);
        await tab.press("End");
        const { steps, counts } = await app.open(`${id}?step=end`);
        await expect.poll(() => tab.evaluate(() => cleave.state())).toMatchObject({ lesson: id, error: null, step: steps, counts });
        expect(await tab.evaluate(() => document.querySelector(".stage svg").getBBox().height)).toBeGreaterThan(50);
      }
      await tab.evaluate(() => cleave.open("lab?max=16"));
      await expect.poll(() => text('.lab [aria-busy="false"]'), { timeout: 60_000 }).toBe("Finished");
      expect(await tab.evaluate(() => window.faults)).toEqual([]);
    } finally {
      await tab.close();
    }
  });
}

test("Firefox is found where macOS and Windows keep it", () => {
  const only = (file) => (wanted) => wanted === file;
  const [mac, windows] = ["/Applications/Firefox.app/Contents/MacOS/firefox", "C:\\Tools\\firefox.exe"];
  expect(findFirefox({ platform: "darwin", env: { PATH: "/usr/bin" }, exists: only(mac) })).toBe(mac);
  expect(findFirefox({ platform: "win32", env: { PATH: "C:\\Bin;C:\\Tools" }, exists: only(windows) })).toBe(windows);
  expect(findFirefox({ platform: "linux", env: { PATH: "/usr/bin" }, exists: () => false })).toBeUndefined();
});
