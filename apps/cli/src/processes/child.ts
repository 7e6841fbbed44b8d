// The entry point of the processes that a supervisor starts.
import { describeFailure } from "../failure.ts";
import { createFrontDoor } from "../front-door/front-door.ts";
import { type Running, runHere } from "./assignment.ts";
import type { Assignment, FromChild, ToChild } from "./messages.ts";

let appPort: number | undefined;
let running: Running | undefined;
let stopping = false;

function send(message: FromChild): Promise<unknown> {
  return new Promise((resolve) => process.send?.(message, resolve));
}

async function start(assignment: Assignment): Promise<void> {
  const hasFrontDoor = assignment.role === "resolver" && assignment.frontDoor;
  try {
    running = await runHere(assignment, hasFrontDoor ? createFrontDoor(assignment.settings, () => appPort) : undefined);
    await send({ type: "listening", port: running.port });
  } catch (error) {
    await send({ type: "failed", message: describeFailure(error) });
    process.exit(1);
  }
}

async function stop(drain: boolean): Promise<void> {
  if (stopping) return;
  stopping = true;
  await running?.stop(drain);
  process.exit(0);
}

process.on("message", async (message: ToChild) => {
  if (message.type === "start") await start(message.assignment);
  else if (message.type === "app") appPort = message.port;
  else if (message.type === "stop") await stop(message.drain);
  else await send({ type: "metrics", metrics: (await running?.metrics().catch(() => [])) ?? [] });
});
process.on("SIGTERM", () => stop(true));
// A terminal signals the whole group, and the supervisor decides who stops first.
for (const signal of ["SIGINT", "SIGHUP"]) process.on(signal, () => {});
// The supervisor was killed. Its successor needs the port.
process.on("disconnect", () => {
  setTimeout(() => process.exit(1), 1000);
  stop(false);
});
process.stderr.on("error", () => {});
send({ type: "loaded" });
