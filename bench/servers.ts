import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { installedPath } from "@joe-links/runtime";
import { build } from "esbuild";
import { freePort, request } from "../test/support/http.ts";
import type { Scenario, Visit } from "./scenarios.ts";

export interface Setting {
  scenario: Scenario;
  dsn: string;
  transport: string;
}

/** A server to measure. */
export interface Contender {
  name: string;
  command(port: number, setting: Setting): Promise<string[]>;
  /** Where it must redirect a visit to. */
  expected(visit: Visit, scenario: Scenario): string | undefined;
}

export interface Server {
  contender: Contender;
  pid: number;
  port: number;
  stop(): Promise<void>;
}

const START_TIMEOUT_MS = 60_000;

/** Baselines are compiled, so that no TypeScript loader adds to their memory. */
async function compileBaseline(name: string): Promise<string> {
  const outfile = installedPath("node_modules", ".cache", "bench", `${name}.mjs`);
  const entryPoints = [installedPath("bench", "baselines", `${name}.ts`)];
  await build({ entryPoints, outfile, bundle: true, packages: "external", format: "esm", platform: "node" });
  return outfile;
}

const constantLocation = (scenario: Scenario): string => scenario.visits.at(-1)?.location ?? "";

export const CONSTANT: Contender = {
  name: "constant 302",
  async command(port, { scenario }) {
    return [process.execPath, await compileBaseline("constant"), String(port), constantLocation(scenario)];
  },
  expected: (_visit, scenario) => constantLocation(scenario),
};

export const RESOLVER: Contender = {
  name: "joe-links resolver",
  async command(port, { dsn, transport }) {
    const flags = {
      "db-driver": "postgres",
      "db-dsn": dsn,
      "http-addr": `127.0.0.1:${port}`,
      "metrics-addr": `127.0.0.1:${await freePort()}`,
      "resolver-transport": transport,
      "resolver-workers": 1,
      "drain-time": "0s",
      "log-level": "warn",
    };
    const options = Object.entries(flags).map(([name, value]) => `--${name}=${value}`);
    return [process.execPath, installedPath("dist", "joe-links.js"), "resolver", ...options];
  },
  expected: (visit) => visit.location,
};

/** Starts a contender behind `prefix`, and waits until it is ready. */
export async function startServer(contender: Contender, setting: Setting, prefix: readonly string[]): Promise<Server> {
  const port = await freePort();
  const [program = "", ...args] = [...prefix, ...(await contender.command(port, setting))];
  const child = spawn(program, args, { stdio: ["ignore", "ignore", "inherit"] });
  const exited = once(child, "exit");
  async function stop(): Promise<void> {
    child.kill();
    await exited;
  }
  const deadline = Date.now() + START_TIMEOUT_MS;
  while (child.pid && child.exitCode === null && Date.now() < deadline) {
    const answer = await request(port, "/-/readyz").catch(() => undefined);
    if (answer && answer.status < 500) return { contender, pid: child.pid, port, stop };
    await sleep(20);
  }
  await stop();
  throw new Error(`${contender.name} did not start`);
}
