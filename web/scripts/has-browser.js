// Succeeds if the browser that is named can be found. `cargo xtask` asks before it installs one.
import { findChromium, findFirefox, findWebKit } from "./browsers.js";

/** @type {Record<string, () => unknown>} */
const FINDERS = { Chromium: findChromium, Firefox: findFirefox, WebKit: findWebKit };

process.exitCode = FINDERS[process.argv[2]]() ? 0 : 1;
