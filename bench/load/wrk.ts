import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { installedPath } from "@joe-links/runtime";
import { findProgram } from "../../test/support/programs.ts";
import type { Server } from "../servers.ts";
import { restOf, TOPICS, USER_AGENT } from "../traffic.ts";
import type { Load, Run } from "./run.ts";

export const WRK: string | undefined = findProgram("wrk");

let runs = 0;

export async function runWrk({ port, contender, dataset: { traffic } }: Server, load: Load): Promise<Run> {
  const { stdout } = await promisify(execFile)(WRK ?? "wrk", [
    ...["-t1", `-c${load.connections}`, `-d${load.seconds}s`, "-s", installedPath("bench", "load", "wrk.lua")],
    ...["--timeout", "10s", "-H", `User-Agent: ${USER_AGENT}`, `http://127.0.0.1:${port}`, "--"],
    ...[String(++runs), String(traffic.links), traffic.zipf ? "zipf" : "even", restOf(traffic), ...TOPICS],
  ]);
  const { wrong, ...run }: Run & { wrong: number } = JSON.parse(stdout.slice(stdout.indexOf("{")));
  if (wrong > 0) throw new Error(`${contender.name} failed ${wrong} of ${run.requests} requests`);
  return run;
}
