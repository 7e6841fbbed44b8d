import { randomBytes } from "node:crypto";
import { rename, rm, stat, writeFile } from "node:fs/promises";
import type { Command } from "commander";
import { reason } from "../failure.ts";
import { type Api, ClientError } from "./api.ts";
import { write } from "./output.ts";

/** An export that fails leaves an earlier file of the same name as it was. */
async function save(path: string, content: AsyncIterable<Uint8Array>): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  if (existing && !existing.isFile()) return writeFile(path, content);
  const partial = `${path}.${randomBytes(4).toString("hex")}.partial`;
  try {
    await writeFile(partial, content, { flag: "wx", mode: existing?.mode ?? 0o600 });
    await rename(partial, path);
  } finally {
    await rm(partial, { force: true });
  }
}

export async function exportLinks(api: Api, command: Command): Promise<void> {
  const {
    output = "-",
    format,
    scope,
    tag,
  } = command.opts<Partial<Record<"output" | "format" | "scope" | "tag", string>>>();
  const content = api.download("/export", {
    format: format ?? (/\.jsonl$/i.test(output) ? "jsonl" : "csv"),
    scope,
    tag,
  });
  if (output === "-") {
    for await (const chunk of content) if (!(await write(chunk))) break;
    return;
  }
  await save(output, content).catch((error) => {
    throw error instanceof ClientError ? error : new ClientError(`Can't write ${output}: ${reason(error)}`);
  });
}
