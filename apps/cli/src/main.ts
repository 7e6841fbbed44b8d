#!/usr/bin/env node
import { describeFailure } from "./failure.ts";
import { Interrupted } from "./lifetime.ts";
import { buildProgram } from "./program.ts";

// A closed terminal or pipe must not cut a shutdown short.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

try {
  await buildProgram().parseAsync();
} catch (error) {
  console.error(describeFailure(error));
  process.exitCode = error instanceof Interrupted ? error.exitCode : 1;
}

// A start that failed halfway may leave a timer or a socket behind. Output to a pipe is flushed first.
process.stdout.write("", () => process.stderr.write("", () => process.exit()));
