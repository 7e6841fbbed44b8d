import { createWriteStream, openSync, realpathSync, statSync } from "node:fs";
import { open, rename, rm } from "node:fs/promises";
import type { Writable } from "node:stream";
import { reason, StartupError } from "@joe-links/runtime";
import type { Lifetime } from "./lifetime.ts";

/**
 * Replaces an earlier file of the same name only once `write` has ended the stream. Only its owner can read the new
 * one, unless `keepMode` has it take over the earlier file's permissions.
 */
export async function writeWhole(
  file: string,
  lifetime: Lifetime,
  write: (to: Writable) => Promise<void>,
  { keepMode = false } = {},
): Promise<void> {
  const existing = statSync(file, { throwIfNoEntry: false });
  if (existing?.isDirectory()) throw new StartupError(`${file} is a folder. Name the file to write.`);
  if (existing && !existing.isFile()) return write(createWriteStream(file, { fd: openSync(file, "w") }));
  const target = existing ? realpathSync(file) : file;
  const draft = `${target}.${process.pid}.partial`;
  const handle = await open(draft, "wx", keepMode && existing ? existing.mode : 0o600).catch((error) => {
    throw new StartupError(`Can't write ${file}: ${reason(error)}`);
  });
  lifetime.defer(() => rm(draft, { force: true }));
  await write(handle.createWriteStream({ flush: true }));
  await rename(draft, target);
}
