import type { ChildProcess } from "node:child_process";
import { randomInt } from "node:crypto";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { StartupError } from "@joe-links/runtime";
import { isPortFree } from "../ports.ts";
import { unprivilegedAccount } from "./account.ts";
import { createCluster, USER } from "./create.ts";
import { lastLogLines, launch } from "./launch.ts";
import { clearMisleadingLock, findPostmaster, processIdentity, readIfPresent } from "./postmaster.ts";
import { findPrograms } from "./programs.ts";

export interface EmbeddedPostgres {
  /** Stays the same when the server is stopped and started again. */
  dsn: string;
  port: number;
  /** The postmaster's, while one runs. */
  pid(): number | undefined;
  /** Starts the server unless it runs, and waits until it takes connections. */
  start(): Promise<void>;
  /** Shuts the server down cleanly and waits until it has gone. */
  stop(): Promise<void>;
}

/** How long the backends of a killed server, or a server that someone else is starting, may stand in the way. */
const PATIENCE_MS = 20_000;
const IN_THE_WAY = /lock file .* (?:already exists|is empty)|shared memory block .* still in use/;

/** The port of last time if possible, or else one below those that the system hands to outgoing connections. */
async function choosePort(folder: string): Promise<number> {
  const file = join(folder, "port");
  let port = Number(readIfPresent(file));
  while (!port || !(await isPortFree({ host: "127.0.0.1", port }))) port = randomInt(20_000, 30_000);
  writeFileSync(file, String(port));
  return port;
}

function checkVersion(folder: string, major: string): void {
  const found = readIfPresent(join(folder, "cluster/PG_VERSION")).trim();
  if (found === major) return;
  throw new StartupError(
    `${folder} holds data of Postgres ${found}, and this joe-links has Postgres ${major}. Run "joe-links backup" with ` +
      `the release that wrote it, then "joe-links restore" with this one and a new JOE_DATA_DIR.`,
  );
}

/** Starts the Postgres in `folder`, after creating it if need be, or joins it if it runs. `settings` are `name=value`. */
export async function startEmbeddedPostgres(
  folder: string,
  settings: readonly string[] = [],
): Promise<EmbeddedPostgres> {
  const exists = existsSync(join(folder, "cluster"));
  const account = unprivilegedAccount(join(folder, "cluster"));
  const programs = await findPrograms(account, dirname(folder));
  if (!exists) await createCluster(folder, programs, account);
  checkVersion(folder, programs.major);

  /** The last one that this process started. It counts until it is reaped, so that no zombie is left behind. */
  let child: ChildProcess | undefined;
  const childRuns = (): boolean => child?.exitCode === null && child.signalCode === null;

  async function run(portToUse: () => Promise<number>): Promise<number> {
    const deadline = Date.now() + PATIENCE_MS;
    for (; ; await delay(25)) {
      const running = findPostmaster(folder);
      if (running?.ready) return running.port;
      if (running) continue;
      clearMisleadingLock(folder);
      const options = ["-p", String(await portToUse()), ...settings.flatMap((setting) => ["-c", setting])];
      child = launch(join(programs.bin, "postgres"), folder, account, (path) => ["-D", `${path}/cluster`, ...options]);
      await once(child, "spawn");
      child.unref();
      while (childRuns() && !findPostmaster(folder)?.ready) await delay(25);
      if (childRuns() || findPostmaster(folder)) continue;
      if (Date.now() > deadline || !IN_THE_WAY.test(lastLogLines(folder, 4))) {
        throw new StartupError(`Embedded Postgres did not start:\n${lastLogLines(folder)}`);
      }
      await delay(200);
    }
  }

  const port = await run(() => choosePort(folder));
  const pid = (): number | undefined => findPostmaster(folder)?.pid;
  return {
    dsn: `postgres://${USER}:${readFileSync(join(folder, "password"), "utf8")}@127.0.0.1:${port}/postgres?sslmode=disable`,
    port,
    pid,
    start: async () => void (await run(async () => port)),
    async stop(): Promise<void> {
      const running = pid();
      if (running === undefined) return;
      process.kill(running, "SIGINT");
      while (processIdentity(running) || (child?.pid === running && childRuns())) await delay(20);
    },
  };
}
