// Finds the browsers that the tests drive: by a variable, on the PATH, or where an installer puts them.
import { existsSync, readdirSync } from "node:fs";
import path from "node:path";

/** @typedef {{ platform: string, env: Record<string, string | undefined>, exists: (file: string) => boolean }} System */
/** @type {System} */
const THIS_SYSTEM = { platform: process.platform, env: process.env, exists: existsSync };

/** @type {(names: string[], system: System) => string | undefined} */
function onPath(names, { platform, env, exists }) {
  const { join, delimiter } = platform === "win32" ? path.win32 : path.posix;
  const programs = names.map((name) => (platform === "win32" ? `${name}.exe` : name));
  const folders = (env.PATH ?? "").split(delimiter);
  return programs.flatMap((program) => folders.map((folder) => join(folder, program))).find(exists);
}

/** @type {() => string | undefined} */
export function findChromium() {
  return process.env.CHROMIUM ?? onPath(["chromium", "chromium-browser", "google-chrome"], THIS_SYSTEM);
}

/** @type {(system?: System) => string | undefined} */
export function findFirefox(system = THIS_SYSTEM) {
  const { env, exists } = system;
  const installed = ["/Applications/Firefox.app/Contents/MacOS/firefox", `${env.ProgramFiles}\\Mozilla Firefox\\firefox.exe`];
  return env.FIREFOX ?? onPath(["firefox-esr", "firefox"], system) ?? installed.find(exists);
}

/**
 * WebKitGTK's driver, its browser, and what gives that a screen.
 * @type {() => { driver: string, browser: string, screen: string } | undefined}
 */
export function findWebKit() {
  const [driver, screen] = ["WebKitWebDriver", "xvfb-run"].map((name) => onPath([name], THIS_SYSTEM));
  if (!driver || !screen) return undefined;
  const libraries = readdirSync("/usr/lib").filter((folder) => folder.endsWith("-linux-gnu"));
  const places = libraries.flatMap((folder) => ["4.1", "4.0"].map((version) => `/usr/lib/${folder}/webkit2gtk-${version}/MiniBrowser`));
  const browser = places.find(existsSync);
  return browser ? { driver, browser, screen } : undefined;
}

/**
 * With no Chromium found, Playwright uses its own.
 * @type {() => import("@playwright/test").LaunchOptions}
 */
export function launchOptions() {
  return { executablePath: findChromium(), args: ["--disable-quic"] };
}
