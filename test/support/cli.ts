// Runs the built command, as a user would. Build first: `npm test` does.
import { type ChildProcess, type SpawnOptions, spawn, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { installedPath } from "@joe-links/runtime";
import { vi } from "vitest";
import { freePort } from "./http.ts";
import { requireProgram } from "./programs.ts";

export interface CliOptions extends Pick<SpawnOptions, "uid" | "gid"> {
  /** Added to an environment that has no JOE_* or PG* variable. */
  env?: Record<string, string | undefined>;
  /** Defaults to an empty folder, so that no .env is read. */
  cwd?: string;
  /** Standard input. */
  input?: string | Uint8Array;
  /** Another way to run joe-links, such as an installed copy. */
  command?: string[];
}

export interface Outcome {
  /** Null when a signal ended it. */
  status: number | null;
  stdout: string;
  stderr: string;
}

export interface Cli {
  child: ChildProcess;
  pid: number;
  ended: Promise<Outcome>;
  stderr(): string;
  /** The JSON lines on standard error so far, its children's too. */
  logs(): ReturnType<typeof JSON.parse>[];
  stop(signal?: NodeJS.Signals): Promise<Outcome>;
}

export interface CliServer extends Cli {
  port: number;
  /** The processes of one role that the supervisor has now. */
  children(role: "resolver" | "app"): number[];
}

const running = new Set<Cli>();
const folders: string[] = [];

export async function cleanUp(): Promise<void> {
  await Promise.all([...running].map((cli) => cli.stop()));
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
}

/** An empty 0700 folder, deleted after the test file. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "joe-links-test-"));
  folders.push(folder);
  return folder;
}

/** The command leads a process group, as it would in a terminal. It is stopped after the test file at the latest. */
function spawnCli(args: string[], { env, cwd = scratchFolder(), input, command, ...user }: CliOptions = {}): Cli {
  const [program = "", ...start] = command ?? [process.execPath, installedPath("dist/joe-links.js")];
  const inherited = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(?:JOE_|PG|NODE_ENV)/.test(name)),
  );
  const child = spawn(program, [...start, ...args], {
    ...user,
    cwd,
    detached: true,
    env: { ...inherited, XDG_DATA_HOME: cwd, JOE_DRAIN_TIME: "0", ...env },
  });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  child.stdin.on("error", () => {}).end(input);
  const ended = new Promise<Outcome>((resolve, reject) => {
    child.on("error", reject).on("close", (status) => resolve({ status, ...output }));
  }).finally(() => running.delete(cli));
  const cli: Cli = {
    child,
    pid: child.pid ?? Number.NaN,
    ended,
    stderr: () => output.stderr,
    logs: () => [...output.stderr.matchAll(/^(\{.*\})\n/gm)].map(([, line = ""]) => JSON.parse(line)),
    stop(signal = "SIGTERM") {
      child.kill(signal);
      return ended;
    },
  };
  running.add(cli);
  return cli;
}

export function runCli(args: string[], options?: CliOptions): Promise<Outcome> {
  return spawnCli(args, options).ended;
}

/** Starts `serve`, `resolver` or `app`, by default on a free loopback port, and waits until it is ready. */
export async function startCli(args: string[], options: CliOptions = {}): Promise<CliServer> {
  const cli = spawnCli(args, { ...options, env: { JOE_HTTP_ADDR: `127.0.0.1:${await freePort()}`, ...options.env } });
  const announced = () => cli.logs().find(({ msg }) => / is ready at /.test(msg));
  await vi.waitUntil(() => announced() || !running.has(cli), { timeout: 110_000, interval: 20 });
  if (!announced()) throw new Error(`joe-links ${args.join(" ")} did not start:\n${cli.stderr()}`);
  const { url, pid } = announced();
  return {
    ...cli,
    port: Number(new URL(url).port),
    children(role) {
      const { stdout } = spawnSync(requireProgram("procps", "pgrep"), ["-P", String(pid), "-f", `child.js ${role}`], {
        encoding: "utf8",
      });
      return stdout.split("\n").filter(Boolean).map(Number);
    },
  };
}

/** A process that has ended but hasn't been reaped counts as gone. */
export function isRunning(pid: number): boolean {
  return /^\s*[^Z\s]/.test(
    spawnSync(requireProgram("procps", "ps"), ["-o", "stat=", "-p", String(pid)], { encoding: "utf8" }).stdout,
  );
}
