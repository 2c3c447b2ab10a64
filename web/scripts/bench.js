// Measures the release build in Chromium. docs/performance.md explains each figure.
/* global FFT, wasm_bindgen */
import { chromium } from "@playwright/test";
import { readFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { coldStart } from "./cold-start.js";
import { ADDRESSES, download, total } from "./download.js";
import { LIMITS } from "./limits.js";
import { launchOptions } from "./browsers.js";
import { DIST, serve } from "./site.js";

const FRAME_MILLIS = 1000 / 60;
/** The cold start of release b4113ba's merge sort, to that of the lightest peer's page and of the bare page. */
const RELEASE_TO_PEER = 2.2;
const RELEASE_TO_BARE = 3.6;
const LESSONS = LIMITS.map((link) => link.split("?")[0]);
const LONGEST_TRACE = `quicksort?a=${Array.from({ length: 1024 }, (_, key) => key)}`;
const WEB = path.join(import.meta.dirname, "..");
const BARE_PAGE = `<!doctype html><link rel=icon href=data:,><link rel=preload as=fetch crossorigin href=bare_bg.wasm>
  <script type=module>import start from "./bare.js"; start()</script>`;

/** @type {(values: number[]) => number} */
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
/** @type {(bytes: number) => string} */
const kilobytes = (bytes) => `${(bytes / 1000).toFixed(0)} kB`;
/** @type {(ratio: number, target: number) => string} */
const against = (ratio, target) => `${ratio.toFixed(2)}× (${ratio <= target ? "meets" : "MISSES"} ${target}×)`;
/** @type {(name: string, figure: string) => void} */
const report = (name, figure) => console.log(`${name.padEnd(36)}${figure}`);
/** @type {(file: string, served: import("./site.js").Served) => import("./site.js").Served} */
const gzipped = (_, { body }) => (body ? { body: gzipSync(body), encoding: "gzip" } : {});

const browser = await chromium.launch(launchOptions());
const newPage = () => browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });
const site = await serve(DIST, gzipped);
const bare = await serve(path.join(WEB, "../target/bare"), (file, served) => (file === "index.html" ? { body: BARE_PAGE } : gzipped(file, served)));

async function downloads() {
  for (const [mode, address] of Object.entries(ADDRESSES)) {
    const sizes = [];
    for (const lesson of LESSONS) {
      const page = await newPage();
      const files = await (await download(page, site.url, address(lesson)))();
      await page.close();
      sizes.push({ lesson, files, bytes: total(files) });
    }
    const bySize = sizes.toSorted((a, b) => a.bytes - b.bytes);
    const named = [bySize[0], sizes[0], bySize[bySize.length - 1]].map(({ lesson, bytes }) => `${lesson} ${kilobytes(bytes)}`);
    report(`Download, ${mode}`, named.join(", "));
    report(`  ${sizes[0].lesson}`, Object.entries(sizes[0].files).map(([file, bytes]) => `${path.parse(file).name.replace(/-\w{12,}/, "")} ${kilobytes(bytes)}`).join(", "));
  }
}

async function coldStarts() {
  const baseline = process.env.CLEAVE_BASELINE ? await serve(process.env.CLEAVE_BASELINE, gzipped) : undefined;
  const pages = [
    { name: "Merge sort", url: site.url + ADDRESSES.page("merge-sort"), usable: ".stage svg", target: 2 },
    { name: "Practice", url: site.url + ADDRESSES.predict("merge-sort"), usable: "#question", target: 2.5 },
    { name: "Present", url: site.url + ADDRESSES.present("merge-sort"), usable: ".stage svg", target: 2.5 },
    { name: "Home", url: site.url, usable: ".poster svg", target: 1 },
    { name: "Chapter", url: site.url + ADDRESSES.chapter("merge-sort"), usable: "figure svg", target: 1 },
  ];
  const references = [{ url: bare.url, usable: "button" }, ...(baseline ? [{ url: `${baseline.url}#/merge-sort`, usable: ".stage svg" }] : [])];
  /** @type {Awaited<ReturnType<typeof coldStart>>[][]} */
  const timings = [...pages, ...references].map(() => []);
  for (let trial = 0; trial < 9; trial++) {
    for (const [index, { url, usable }] of [...pages, ...references].entries()) timings[index].push(await coldStart(await newPage(), url, usable));
  }
  baseline?.close();
  const ready = timings.map((trials) => median(trials.map((timing) => timing.ready)));
  const [bareMillis, releaseMillis = bareMillis * RELEASE_TO_BARE] = ready.slice(pages.length);
  report("Cold start, bare Yew", `${bareMillis.toFixed(0)} ms`);
  if (baseline) report("  Merge sort of b4113ba", `${releaseMillis.toFixed(0)} ms, ${(releaseMillis / bareMillis).toFixed(2)}× bare Yew`);
  for (const [index, { name, target }] of pages.entries()) {
    const painted = median(timings[index].map((timing) => timing.painted));
    const shift = Math.max(...timings[index].map((timing) => timing.shift));
    const ratio = (ready[index] / releaseMillis) * RELEASE_TO_PEER;
    report(`  ${name}`, `${ready[index].toFixed(0)} ms, ${against(ratio, target)} of the peer; first paint ${painted.toFixed(0)} ms, shift ${shift.toFixed(4)}`);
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
  // This brings in the rest of the app, so that no timing includes it.
  await page.evaluate(() => cleave.open("playlist"));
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
    report(`Stepping ${link.split("?")[0]}`, `${against(median(ratios), 1.25)} of idle`);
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
  await page.close();
}

async function python() {
  const page = await lessonPage();
  const source = readFileSync(path.join(WEB, "../crates/code/tests/programs/merge_sort_one_based.py"), "utf8");
  const millis = await page.evaluate(async (source) => {
    const keys = Array.from({ length: 1024 }, (_, index) => (index * 389) % 1024);
    const millis = [];
    for (let trial = 0; trial < 4; trial++) {
      await cleave.open(`code?task=sort&seed=${trial}&a=${keys}&code=${encodeURIComponent(source)}`);
      const [start, checked] = [performance.now(), cleave.run()];
      while (cleave.state().steps === 0 && !cleave.state().error) await new Promise(requestAnimationFrame);
      millis.push(performance.now() - start);
      await checked;
      if (cleave.state().error) throw new Error(String(cleave.state().error));
    }
    return millis;
  }, source);
  report("Python merge sort, 1,024 keys", `${median(millis.slice(1)).toFixed(0)} ms; ${millis[0].toFixed(0)} ms with Python's start`);
  await page.close();
}

const wanted = process.argv.slice(2);
try {
  for (const part of [downloads, coldStarts, stepping, longestTrace, algorithms, python]) {
    if (wanted.length === 0 || wanted.includes(part.name)) await part();
  }
} finally {
  await browser.close();
  site.close();
  bare.close();
}
