// Each runs in the page, uses one mode of a lesson, and returns all that it saw.

/** The player at several steps of every method's first examples, and of the largest input. */
export async function player(limit) {
  const lesson = cleave.lessons().find(({ id }) => limit.startsWith(`${id}?`));
  const seen = [];
  const look = async () => {
    // A figure learns its size in the frame after it changes.
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    await document.fonts.ready;
    const { steps } = cleave.state();
    for (const step of [0, 1, steps >> 2, steps >> 1, steps - 1, steps]) {
      await cleave.seek(step);
      const paths = [...document.querySelectorAll(".stage path")].map((path) => path.getAttribute("d"));
      seen.push([cleave.state(), document.querySelector("#app").textContent, paths.join()]);
    }
  };
  for (const method of lesson.methods) {
    await cleave.open(`${lesson.id}?method=${method}`);
    await look();
    for (const example of ["1", "2"]) {
      const menu = document.querySelector(".examples select");
      menu.value = example;
      menu.dispatchEvent(new Event("change", { bubbles: true }));
      await look();
    }
  }
  for (const link of [limit, `${lesson.id}?a=(&n=0&mode=embed`]) await cleave.open(link).then(look);
  return seen;
}

export async function presentation(limit) {
  const lesson = cleave.lessons().find(({ id }) => limit.startsWith(`${id}?`));
  const seen = [];
  for (const method of lesson.methods) {
    await cleave.open(`${lesson.id}?method=${method}&mode=present`);
    for (const key of ["PageDown", "PageUp", "End", "PageUp"]) {
      const { step } = cleave.state();
      document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
      while (cleave.state().step === step) await new Promise(requestAnimationFrame);
      await cleave.seek(cleave.state().step);
      seen.push([cleave.state(), document.querySelector(".narration")?.textContent]);
    }
  }
  return seen;
}

/** Sits the kind of round that is on show to its end, and then the same kind for each other method. */
export async function rounds(limit) {
  const lesson = cleave.lessons().find(({ id }) => limit.startsWith(`${id}?`));
  const { round } = cleave.state().practice;
  const button = (names) => [...document.querySelectorAll(".turn button")].find(({ textContent }) => names.test(textContent));
  const guesses = ["1", "1, 2", "n", "(0, 0), (1, 1)", "1, 2; 3, 4"];
  const seen = [];
  for (const method of round === "why" ? lesson.methods.slice(0, 1) : lesson.methods) {
    await cleave.open(`${lesson.id}?method=${method}&mode=practice&round=${round}&seed=1`);
    if (cleave.state().error) continue;
    for (let turn = 0; !button(/^New round/); turn++) {
      if (turn > 200) throw new Error(`The round does not end: ${document.querySelector(".turn").textContent}`);
      const [onward, box] = [button(/^(Show me|Next question|Finish|Skip ahead)/), document.querySelector(".turn input")];
      if (box && !onward) {
        const said = document.querySelector(".turn").textContent;
        const offered = /is none of (.+)\.$/.exec(said)?.[1].split(", ");
        const wanted = /Give (\d+) values/.exec(said)?.[1];
        const picks = offered?.slice(0, /click the two/i.test(said) ? 2 : 1);
        box.value = (picks ?? (wanted && Array(Number(wanted)).fill(1)))?.join(", ") ?? guesses[turn % guesses.length];
        box.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }));
      } else {
        (onward ?? button(/./)).click();
      }
      // A round cannot be run past its question, so this only waits for the page.
      await cleave.run();
      if (!button(/^Skip ahead/)) seen.push(document.querySelector(".turn").textContent);
    }
  }
  return seen;
}

/** Sets each figure of a chapter by every link and button that it has. */
export async function chapter() {
  const seen = [];
  for (const control of document.querySelectorAll("a.setting, .knobs button")) {
    control.click();
    await cleave.seek(0);
    seen.push([...document.querySelectorAll(".remark")].map(({ textContent }) => textContent).join());
  }
  return seen;
}

/** The first few slides of a chapter. */
export async function slides() {
  const seen = [];
  for (let slide = 0; slide < 4; slide++) {
    seen.push(document.querySelector(".remark").textContent);
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown", bubbles: true }));
    await cleave.seek(0);
  }
  if (new Set(seen).size === 1) throw new Error("The clicker did not move the slides on.");
  return seen;
}
