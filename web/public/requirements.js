// Says why Cleave cannot work here, if it cannot. The page's own words stand when no script may run.
// Old browsers must be able to read this file, so it uses no recent syntax.
(function () {
  /** @returns {boolean} */
  function isRecent() {
    return (
      "WebAssembly" in window &&
      "MathMLElement" in window &&
      CSS.supports("selector(:has(a))") &&
      CSS.supports("color", "color-mix(in srgb, red, blue)") &&
      matchMedia("(width >= 0px)").matches
    );
  }

  /** @returns {boolean} */
  function mayRunWasm() {
    try {
      return Boolean(new WebAssembly.Module(new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0])));
      // eslint-disable-next-line no-unused-vars
    } catch (refusal) {
      return false;
    }
  }

  /** @returns {string} */
  function obstacle() {
    const policy = "This site’s Content-Security-Policy blocks Cleave. It must allow ";
    if (!isRecent()) return "This browser is too old for Cleave, or has WebAssembly turned off. Cleave needs Safari 16.4, Chrome 111 or Firefox 121, or later.";
    if (!mayRunWasm()) return policy + "'wasm-unsafe-eval' in script-src.";
    if (!getComputedStyle(document.documentElement).getPropertyValue("--paper")) return policy + "'unsafe-inline' in style-src.";
    return "";
  }

  const notice = /** @type {HTMLElement} */ (document.getElementById("obstacle"));
  const words = obstacle();
  notice.hidden = !words;
  if (words) notice.textContent = words;
})();
