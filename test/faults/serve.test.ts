import { beforeAll, expect, test } from "vitest";
import { isRunning } from "../support/cli.ts";
import { type Instance, startInstance } from "../support/instances.ts";
import { outcome, steadyStream } from "../support/traffic.ts";
import { type FaultyDatabase, startFaultyDatabase, WIKI } from "./database.ts";

const API = "/api/v1/users/me";
const A_START = { timeout: 50_000, interval: 100 };

let database: FaultyDatabase;
let serve: Instance;

beforeAll(async () => {
  database = await startFaultyDatabase();
  serve = await startInstance("serve", { JOE_DB_DSN: database.dsn });
  return () => serve.cli.stop().then(database.remove);
});

const ask = (path: string): Promise<string> => outcome(serve.port, path, database.credentials);

function kill(role: "app" | "resolver"): number {
  const [pid] = serve.cli.children(role);
  if (!pid) throw new Error(`no ${role} is running`);
  process.kill(pid, "SIGKILL");
  return pid;
}

test("a killed app comes back, and no redirect fails meanwhile", async () => {
  const streams = ["/wiki", "/payroll", API].map((path) => steadyStream([serve.port], path, database.credentials));
  await streams[2]?.more(5);
  kill("app");
  await expect.poll(() => ask(API)).toBe("503");
  await expect.poll(() => ask(API), A_START).toBe("200");
  expect(await Promise.all(streams.map(({ stop }) => stop()))).toEqual([
    [WIKI],
    ["https://example.com/payroll"],
    ["200", "503"],
  ]);
});

test("a killed resolver comes back, and gives no wrong answer while it starts", async () => {
  const stream = steadyStream([serve.port], "/wiki");
  await stream.more();
  const pid = kill("resolver");
  await expect.poll(() => isRunning(pid)).toBe(false);
  await expect.poll(() => ask(API), A_START).toBe("200");
  await stream.more();
  expect((await stream.stop()).filter((seen) => !seen.startsWith("E"))).toEqual([WIKI]);
});

test("a supervisor that is killed under load leaves nothing in the way of the next", async () => {
  steadyStream([serve.port], "/wiki");
  await steadyStream([serve.port], API, database.credentials).more(5);
  const children = [...serve.cli.children("app"), ...serve.cli.children("resolver")];
  serve.cli.child.kill("SIGKILL");
  await serve.start();
  expect([await ask("/wiki"), await ask(API)]).toEqual([WIKI, "200"]);
  await expect.poll(() => children.map(isRunning)).toEqual([false, false]);
});
