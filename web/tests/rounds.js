import { expect, stateIn } from "./support.js";

// A merge takes its keys in sorted order, which gives these tests answers of their own.
export const MERGE = "merge-sort?method=merge&a=1,4,6,9,12&b=2,3,7,8,10&seed=1&mode=practice";
const SORTED = [1, 2, 3, 4, 6, 7, 8, 9, 10, 12];

/** Answers one question of MERGE by keyboard, or by a click on the figure. */
export async function answer(frame, { isRight = true, byClick = false } = {}) {
  const question = await frame.locator("#question").innerText();
  const { counts } = await stateIn(frame);
  if (question.includes("Which key")) {
    const key = SORTED[counts.comparisons];
    if (byClick) await frame.locator(".stage [role=button]").filter({ hasText: new RegExp(`^${key}$`) }).click();
    else await frame.getByLabel("Answer", { exact: true }).pressSequentially(`${isRight ? key : 99}\n`);
  } else {
    const compares = counts.comparisons < SORTED.length - 1;
    await frame.locator("#question").press(compares === isRight ? "1" : "2");
  }
  await expect(frame.locator(".turn")).toContainText(isRight ? "Right." : "The answer is");
}

export async function finish(frame, options) {
  for (let { total, asked } = (await stateIn(frame)).practice; asked < total; asked++) {
    await answer(frame, options);
    await frame.locator(":focus").press("Enter");
  }
  return (await stateIn(frame)).practice;
}
