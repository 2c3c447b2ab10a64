import { expect, test } from "./support.js";

test.use({ reducedMotion: "reduce" });

test("the home page leads into a long lesson's outline, which is walked, entered and left", async ({ app, page }) => {
  const narration = page.locator(".narration");
  const trail = page.locator(".trail li");
  await app.visit();
  await page.getByRole("link", { name: "Multiplying matrices" }).click();
  await expect(page.getByRole("button", { name: "Outline" })).toHaveAttribute("aria-pressed", "true");
  for (let press = 0; press < 3; press++) await app.press("Step forwards");
  await app.expectStep(21);
  await expect(narration).toContainText("is this 2 × 2 block");

  await app.press("Step into");
  await expect(trail).toHaveText(["Top level", /^(M|𝑀)1$/]);
  await expect(narration).toContainText("start afresh");
  await expect(page).toHaveURL(/step=3&stride=outline&depth=1$/);
  await app.press("Step back");
  await app.expectStep(2);
  await page.keyboard.press("i");
  await page.getByRole("button", { name: "Top level" }).click();
  await expect(page).toHaveURL(/step=21&stride=outline$/);

  await app.press("Outline");
  await expect(narration).toContainText("That completes the caller’s");
  await expect(page).toHaveURL(/step=21$/);
});

test("a link opens a call's last step from inside or from outside", async ({ app, page }) => {
  await app.visit("matrix?step=21&stride=outline&depth=1");
  await expect(page.locator(".narration")).toContainText("That completes the caller’s");
  await page.keyboard.press("ArrowRight");
  await expect(page.locator(".narration")).toContainText("is this 2 × 2 block");
  expect((await app.open("matrix?step=21&stride=outline&depth=9")).link).toBe("matrix?step=21&stride=outline&depth=1");
  expect((await app.open("matrix?stride=outline&depth=deep")).error).toContain("depth must be a whole number");
});

test("a clicker takes each long lesson to its result in at most 25 presses", async ({ app, page }) => {
  await app.visit();
  for (const link of ["matrix?", "polynomial?method=fft&", "integer?", "selection?", "fft?", "closest-pair?"]) {
    await app.open(`${link}stride=outline&mode=present`);
    for (let press = 0; press < 25; press++) await page.keyboard.press("PageDown");
    await expect.poll(async () => (await app.state()).result, link).not.toBeNull();
  }
});
