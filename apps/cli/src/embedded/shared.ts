import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { type Logger, reason } from "@joe-links/runtime";
import { processIdentity } from "./postmaster.ts";
import { type EmbeddedPostgres, startEmbeddedPostgres } from "./server.ts";

async function keepRunning(server: EmbeddedPostgres, log: Logger, signal: AbortSignal): Promise<void> {
  while (await delay(250, true, { signal }).catch(() => false)) {
    if (server.pid() !== undefined) continue;
    log.warn("embedded Postgres has stopped; starting it again");
    await server.start().catch(async (error) => {
      log.error(reason(error));
      await delay(3000);
    });
  }
}

/**
 * Uses the Postgres in `folder` together with whatever other commands do. Each leaves a note of itself there, and
 * the last to release it shuts it down, so a server that outlived a killed command is simply taken over.
 */
export async function shareEmbeddedPostgres(
  folder: string,
  log: Logger,
): Promise<{ dsn: string; release(): Promise<void> }> {
  const server = await startEmbeddedPostgres(folder);
  const note = (identity: string | undefined): string => join(folder, `used-by-${identity}`);
  writeFileSync(note(processIdentity(process.pid)), "");
  // The last user before us may have begun to shut it down before our note was there.
  await server.start();
  const released = new AbortController();
  const watching = keepRunning(server, log, released.signal);

  return {
    dsn: server.dsn,
    async release(): Promise<void> {
      released.abort();
      await watching;
      rmSync(note(processIdentity(process.pid)), { force: true });
      const others = readdirSync(folder).flatMap((name) => /^used-by-(.+)/.exec(name)?.[1] ?? []);
      const gone = others.filter((identity) => processIdentity(Number.parseInt(identity, 10)) !== identity);
      for (const identity of gone) rmSync(note(identity), { force: true });
      if (gone.length === others.length) await server.stop();
    },
  };
}
