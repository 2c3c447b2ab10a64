import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/browsers.js";

export default defineConfig({
  testDir: "tests",
  forbidOnly: true,
  fullyParallel: true,
  workers: 2,
  timeout: 180_000,
  reporter: "list",
  use: { launchOptions: launchOptions(), viewport: { width: 1366, height: 768 } },
});
