// Measures the release build in Chromium. docs/performance.md explains each figure.
/* global FFT, wasm_bindgen */
import { chromium } from "@playwright/test";
import { readFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { download } from "./download.js";
import { LIMITS } from "./limits.js";
import { launchOptions } from "./browsers.js";
import { DIST, serve } from "./site.js";

const FRAME_MILLIS = 1000 / 60;
const LESSONS = LIMITS.map((link) => link.split("?")[0]);
const LONGEST_TRACE = `quicksort?a=${Array.from({ length: 1024 }, (_, key) => key)}`;
const WEB = path.join(import.meta.dirname, "..");
const BARE_PAGE = `<!doctype html><link rel=icon href=data:,><link rel=preload as=fetch crossorigin href=bare_bg.wasm>
  <script type=module>import start from "./bare.js"; start()</script>`;

/** @type {(values: number[]) => number} */
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
/** @type {(bytes: number) => string} */
const kilobytes = (bytes) => `${(bytes / 1000).toFixed(0)} kB`;
/** @type {(name: string, figure: string) => void} */
const report = (name, figure) => console.log(`${name.padEnd(36)}${figure}`);
/** @type {(file: string, served: import("./site.js").Served) => import("./site.js").Served} */
const gzipped = (_, { body }) => (body ? { body: gzipSync(body), encoding: "gzip" } : {});

const browser = await chromium.launch(launchOptions());
const newPage = () => browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });
const site = await serve(DIST, gzipped);
const bare = await serve(path.join(WEB, "../target/bare"), (file, served) => (file === "index.html" ? { body: BARE_PAGE } : gzipped(file, served)));

/** @type {(url: string, usable: string) => Promise<{ ready: number, painted: number, shift: number }>} */
async function coldStart(url, usable) {
  const page = await newPage();
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Network.emulateNetworkConditions", { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 });
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  await page.goto(url, { waitUntil: "commit" });
  const timing = await page.evaluate(async (usable) => {
    while (!document.querySelector(usable)) await new Promise((resolve) => setTimeout(resolve, 20));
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

async function loading() {
  const totals = [];
  for (const lesson of LESSONS) {
    const page = await newPage();
    const files = await download(page, site.url, lesson);
    await page.close();
    if (totals.length === 0) for (const [file, bytes] of Object.entries(files)) report(`  ${file.replace(/-\w{12,}/, "")}`, kilobytes(bytes));
    totals.push({ lesson, bytes: Object.values(files).reduce((a, b) => a + b) });
  }
  const bySize = totals.toSorted((a, b) => a.bytes - b.bytes);
  for (const { lesson, bytes } of [bySize[0], totals[0], bySize[bySize.length - 1]]) {
    report(`Download for ${lesson}`, kilobytes(bytes));
    const [least, ready, painted, shift] = /** @type {number[][]} */ ([[], [], [], []]);
    for (let trial = 0; trial < 3; trial++) {
      least.push((await coldStart(bare.url, "button")).ready);
      const timing = await coldStart(`${site.url}#/${lesson}`, ".stage svg");
      [ready[trial], painted[trial], shift[trial]] = [timing.ready, timing.painted, timing.shift];
    }
    report("  Cold start", `${median(ready).toFixed(0)} ms, ${(median(ready) / median(least)).toFixed(2)}× bare Yew (${median(least).toFixed(0)} ms)`);
    report("  First paint", `${median(painted).toFixed(0)} ms, layout shift ${Math.max(...shift).toFixed(4)}`);
  }
}

async function lessonPage() {
  const page = await newPage();
  await page.addInitScript(() => {
    const instantiate = WebAssembly.instantiate;
    // A part imports the memory from the core.
    Reflect.set(WebAssembly, "instantiate", (/** @type {WebAssembly.Module} */ module, /** @type {WebAssembly.Imports} */ imports) => {
      Reflect.set(window, "memory", imports[""]?.memory);
      return instantiate(module, imports);
    });
  });
  await page.goto(`${site.url}#/${LESSONS[0]}`);
  await page.locator(".stage svg").waitFor();
  // Another lesson brings in the rest of the app, so that no timing includes it.
  await page.evaluate((lesson) => cleave.open(lesson), LESSONS[1]);
  return page;
}

async function stepping() {
  const page = await lessonPage();
  for (const link of LIMITS) {
    const ratios = await page.evaluate(async (link) => {
      await cleave.open(link);
      const { steps, error } = cleave.state();
      if (error) throw new Error(error);
      /** @type {(each: (frame: number) => unknown) => Promise<number>} */
      const sixtyFrames = async (each) => {
        await new Promise(requestAnimationFrame);
        const start = performance.now();
        for (let frame = 0; frame < 60; frame++) await Promise.all([each(frame), new Promise(requestAnimationFrame)]);
        return performance.now() - start;
      };
      const [idle, ratios] = [await sixtyFrames(() => {}), /** @type {number[]} */ ([])];
      for (let trial = 0; trial < 3; trial++) {
        ratios.push((await sixtyFrames((frame) => cleave.seek(((steps >> 1) + 60 * trial + frame) % (steps + 1)))) / idle);
      }
      return ratios;
    }, link);
    report(`Stepping ${link.split("?")[0]}`, `${median(ratios).toFixed(2)}× idle`);
  }
  await page.close();
}

async function longestTrace() {
  const page = await lessonPage();
  const { builds, seeks, megabytes, steps } = await page.evaluate(async (link) => {
    /** @type {(work: () => Promise<void>) => Promise<number>} */
    const timed = async (work) => {
      await new Promise(requestAnimationFrame);
      const start = performance.now();
      await work();
      document.body.getBoundingClientRect();
      return performance.now() - start;
    };
    const [builds, seeks, megabytes] = /** @type {number[][]} */ ([[], [], []]);
    for (let load = 0; load < 100; load++) {
      builds.push(await timed(() => cleave.open(link)));
      megabytes.push(Reflect.get(window, "memory").buffer.byteLength / 1e6);
    }
    const { steps } = cleave.state();
    for (let jump = 1; jump <= 50; jump++) seeks.push(await timed(() => cleave.seek((jump * 324_503) % steps)));
    return { builds, seeks, megabytes, steps };
  }, LONGEST_TRACE);
  /** @type {(millis: number[]) => string} */
  const frames = (millis) => `median ${(median(millis) / FRAME_MILLIS).toFixed(1)} frames, first ${(millis[0] / FRAME_MILLIS).toFixed(1)}, worst ${(Math.max(...millis) / FRAME_MILLIS).toFixed(1)}`;
  report(`Building a trace of ${steps} steps`, frames(builds));
  report("Seeking in it", frames(seeks));
  report("Memory after 1, 10 and 100 loads", `${[0, 9, 99].map((load) => megabytes[load].toFixed(0)).join(", ")} MB`);
  await page.close();
}

async function algorithms() {
  const page = await lessonPage();
  await page.addScriptTag({ url: await page.evaluate(() => Reflect.get(window, "cleaveLoader").files["cleave-lab.js"]) });
  await page.addScriptTag({ content: `var module = {}; ${readFileSync(path.join(WEB, "node_modules/fft.js/lib/fft.js"), "utf8")}` });
  const [ours, library, merge, builtIn] = await page.evaluate(async () => {
    // @ts-expect-error The scripts above define both.
    const [lab, transform] = [wasm_bindgen, new FFT(65_536)];
    await lab({ module_or_path: Reflect.get(window, "cleaveLoader").files["cleave-lab_bg.wasm"] });
    /** @type {(runs: number, work: () => unknown) => number[]} */
    const times = (runs, work) =>
      Array.from({ length: 7 }, () => {
        const start = performance.now();
        for (let run = 0; run < runs; run++) work();
        return (performance.now() - start) / runs;
      });
    const [fft, sort] = [new lab.Trial("transforms", "iterative", "random", 65_536, 1, 0), new lab.Trial("sorts", "merge", "random", 2 ** 20, 1, 0)];
    const [input, output] = [Float64Array.from({ length: 2 * 65_536 }, Math.random), new Float64Array(2 * 65_536)];
    const keys = Array.from({ length: 2 ** 20 }, () => Math.floor(Math.random() * 2 ** 30));
    return [times(30, () => fft.run(1)), times(30, () => transform.transform(output, input)), times(1, () => sort.run(1)), times(1, () => keys.slice().sort((a, b) => a - b))];
  }).then((all) => all.map(median));
  report("Iterative FFT, 65,536", `${ours.toFixed(2)} ms, ${(ours / library).toFixed(2)}× fft.js`);
  report("Merge sort, 2^20", `${merge.toFixed(0)} ms, ${(merge / builtIn).toFixed(2)}× Array.prototype.sort`);
}

const wanted = process.argv.slice(2);
try {
  for (const part of [loading, stepping, longestTrace, algorithms]) {
    if (wanted.length === 0 || wanted.includes(part.name)) await part();
  }
} finally {
  await browser.close();
  site.close();
  bare.close();
}
