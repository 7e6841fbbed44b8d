import { once } from "node:events";
import { existsSync } from "node:fs";
import { appendFile, chown, mkdir, mkdtemp, rename, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { newSecret } from "@joe-links/db";
import { StartupError } from "@joe-links/runtime";
import type { Account } from "./account.ts";
import { lastLogLines, launch } from "./launch.ts";
import type { Programs } from "./programs.ts";

export const USER = "joe_links";

/** Trigrams need one that knows letters beyond ASCII. Linux has the first, macOS the second, every system the last. */
const LOCALES = ["C.UTF-8", "en_US.UTF-8", "C"];

const CONFIGURATION = `
listen_addresses = '127.0.0.1'
unix_socket_directories = ''
max_connections = 300
shared_buffers = 512MB
max_wal_size = 2GB
random_page_cost = 1.1
log_min_messages = log
log_checkpoints = off
`;

async function initdb(folder: string, { bin }: Programs, account: Account | undefined): Promise<void> {
  for (const locale of LOCALES) {
    const [status] = await once(
      launch(join(bin, "initdb"), folder, account, (path) => [
        `--pgdata=${path}/cluster`,
        `--pwfile=${path}/password`,
        `--username=${USER}`,
        `--locale=${locale}`,
        "--locale-provider=builtin",
        "--builtin-locale=C.UTF-8",
        "--encoding=UTF8",
        "--auth=scram-sha-256",
        "--no-instructions",
      ]),
      "exit",
    );
    if (status === 0) return;
  }
  throw new StartupError(`Embedded Postgres could not be set up:\n${lastLogLines(folder)}`);
}

/** Makes a new database in `folder`. It is built beside it and then moved, so the folder is whole or absent. */
export async function createCluster(folder: string, programs: Programs, account: Account | undefined): Promise<void> {
  await mkdir(dirname(folder), { recursive: true });
  const draft = await mkdtemp(`${folder}.new-`);
  try {
    await writeFile(join(draft, "password"), newSecret(), { mode: 0o600 });
    if (account) for (const path of [draft, join(draft, "password")]) await chown(path, account.uid, account.gid);
    await initdb(draft, programs, account);
    await appendFile(join(draft, "cluster/postgresql.conf"), CONFIGURATION);
    await rename(draft, folder).catch((error) => {
      if (!existsSync(join(folder, "cluster"))) throw error;
    });
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}
