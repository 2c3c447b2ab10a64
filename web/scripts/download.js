// What a first visit downloads.
import { gzipSync } from "node:zlib";

export const REST = "**/wasm/rest-*";

/**
 * The gzipped bytes of each file that a lesson asks for before it is usable, fonts included. The rest
 * of the app is held back, so a lesson that needed it would never show.
 * @type {(page: import("@playwright/test").Page, url: string, lesson: string) => Promise<Record<string, number>>}
 */
export async function download(page, url, lesson) {
  /** @type {Set<string>} */
  const addresses = new Set();
  page.on("response", (response) => response.url().startsWith(url) && addresses.add(response.url().split("#")[0]));
  await page.route(REST, () => {});
  await page.goto(`${url}index.html#/${lesson}`);
  await page.locator(".stage svg").waitFor();
  await page.evaluate(() => document.fonts.ready);
  /** @type {(address: string) => Promise<[string, number]>} */
  const weigh = async (address) => [address.slice(url.length), gzipSync(await (await fetch(address)).arrayBuffer(), { level: 9 }).length];
  return Object.fromEntries(await Promise.all([...addresses].map(weigh)));
}
