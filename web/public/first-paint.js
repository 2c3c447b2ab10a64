// Paints a lesson's title and frame while the wasm is on its way.
{
  /** @type {Record<string, string>} A release has them, written in from the course. */
  const titles = Reflect.get(window, "cleaveTitles") ?? {};
  const [page, settings = ""] = location.hash.replace(/^#\/?/, "").split("?");
  const app = /** @type {HTMLElement} */ (document.getElementById("app"));
  document.documentElement.className = /(?:^|&)theme=(light|dark)/.exec(settings)?.[1] ?? "";
  if (Object.hasOwn(titles, page)) {
    const isFitted = /(^|&)mode=(embed|present)/.test(settings);
    const brand = isFitted ? "" : '<a class="brand" href="#/">Cleave</a>';
    app.innerHTML = `<div class="lesson ${isFitted ? "fitted embedded" : "page"} loading">
      <header class="masthead">${brand}<div class="title"><h1>${titles[page]}</h1></div></header>
      <div class="form" ${isFitted ? "hidden" : ""}></div>
      <main class="player alone">
        <div class="figures"></div>
        <div class="dock"><div class="narration"><p role="status">Loading the lesson…</p></div></div>
      </main></div>`;
  } else if (!page) {
    app.insertAdjacentHTML("beforeend", '<main class="home"><h1>Divide and conquer, one step at a time</h1></main>');
  }
}
