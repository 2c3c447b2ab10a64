// Opens a page as a first visit on a slow phone does.

/** A new window loads pages of the browser's own, which would take the CPU from the one being timed. */
const WINDOW_MILLIS = 2000;

/**
 * The times at which the page first paints and has an element that matches `usable`, and its layout shift.
 * @type {(page: import("@playwright/test").Page, url: string, usable: string) => Promise<{ ready: number, painted: number, shift: number }>}
 */
export async function coldStart(page, url, usable) {
  await page.waitForTimeout(WINDOW_MILLIS);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Network.emulateNetworkConditions", { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 });
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  await page.goto(url, { waitUntil: "commit" });
  const timing = await page.evaluate(async (usable) => {
    while (!document.querySelector(usable)) await new Promise((resolve) => setTimeout(resolve, 20));
    // It counts only once it has been painted.
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const ready = performance.now();
    await document.fonts.ready;
    await new Promise((resolve) => setTimeout(resolve, 500));
    const shifts = new PerformanceObserver(() => {});
    shifts.observe({ type: "layout-shift", buffered: true });
    const shift = shifts.takeRecords().reduce((sum, entry) => sum + entry.toJSON().value, 0);
    return { ready, shift, painted: performance.getEntriesByName("first-contentful-paint")[0].startTime };
  }, usable);
  await page.close();
  return timing;
}
