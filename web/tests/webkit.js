import { spawn } from "node:child_process";
import { createServer } from "node:net";
import { expect } from "./support.js";

async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Starts WebKitGTK under its WebDriver. Playwright drives only a WebKit of its own making. */
export async function launchWebKit({ driver, browser, screen }) {
  const port = await freePort();
  const child = spawn(screen, ["--auto-servernum", "--server-args=-screen 0 1400x900x24", driver, `--port=${port}`], { detached: true, stdio: "ignore" });
  const close = () => process.kill(-child.pid);
  const send = async (path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, body && { method: "POST", body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.message}`);
    return value;
  };
  try {
    await expect(() => send("status")).toPass({ timeout: 60_000 });
    const capabilities = { alwaysMatch: { "webkitgtk:browserOptions": { binary: browser, args: ["--automation"] } } };
    const session = `session/${(await send("session", { capabilities })).sessionId}`;
    const KEYS = { End: "\uE010" };
    return {
      close,
      goto: (url) => send(`${session}/url`, { url }),
      evaluate: (script, ...args) => send(`${session}/execute/sync`, { script: `return (${script})(...arguments)`, args }),
      press: (key) => send(`${session}/actions`, { actions: [{ type: "key", id: "keys", actions: ["keyDown", "keyUp"].map((type) => ({ type, value: KEYS[key] })) }] }),
    };
  } catch (error) {
    close();
    throw error;
  }
}
