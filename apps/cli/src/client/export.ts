import { pipeline } from "node:stream/promises";
import type { Command } from "commander";
import { unlessInterrupted, withLifetime } from "../lifetime.ts";
import { writeWhole } from "../whole-file.ts";
import type { Api } from "./api.ts";
import { write } from "./output.ts";

type Options = Partial<Record<"output" | "format" | "scope" | "tag", string>>;

export async function exportLinks(api: Api, command: Command): Promise<void> {
  const { output = "-", format = /\.jsonl$/i.test(output) ? "jsonl" : "csv", scope, tag } = command.opts<Options>();
  const content = api.download("/export", { format, scope, tag });
  if (output === "-") {
    for await (const chunk of content) if (!(await write(chunk))) break;
    return;
  }
  await withLifetime((lifetime) =>
    writeWhole(output, lifetime, (file) => unlessInterrupted(lifetime, pipeline(content, file)), { keepMode: true }),
  );
}
