import { setTimeout as sleep } from "node:timers/promises";
import { type ResolverSettings, StartupError } from "@joe-links/runtime";
import type { Handler, Listener, ListenOptions, Traffic } from "./messages.ts";
import { listenWithNode } from "./node.ts";
import { listenWithUws } from "./uws.ts";
import { loadUws } from "./uws-module.ts";

export interface Server {
  port: number;
  transport: "uws" | "node";
  /** Keeps answering for `drainMs`, then stops listening, finishes what is open and closes every connection. */
  drain(): Promise<void>;
}

/** How long an idle connection stays open after the port has closed, for a request that is already on its way. */
const LAST_CALL_MS = 100;
const LONGEST_DRAIN_MS = 10_000;

async function drain(listener: Listener, traffic: Traffic, drainMs: number): Promise<void> {
  traffic.closing = true;
  await sleep(drainMs);
  listener.stopAccepting();
  const deadline = Date.now() + LONGEST_DRAIN_MS;
  do await sleep(LAST_CALL_MS);
  while (traffic.open > 0 && Date.now() < deadline);
  listener.dropConnections();
}

export async function startServer(settings: ResolverSettings, handler: Handler, sharePort: boolean): Promise<Server> {
  const { address, transport, drainMs } = settings;
  const uws = transport === "node" ? undefined : loadUws();
  if (!uws && transport === "uws") {
    throw new StartupError(
      `JOE_RESOLVER_TRANSPORT is "uws", but no build of uWebSockets.js loads on Node ${process.versions.node} here. ` +
        'Install uWebSockets.js, or use "node".',
    );
  }
  const traffic: Traffic = { open: 0, closing: false };
  const options: ListenOptions = { address, sharePort, handler, traffic };
  const listener = await (uws ? listenWithUws(uws, options) : listenWithNode(options)).catch((cause: Error) => {
    const reason = "code" in cause && cause.code === "EADDRINUSE" ? "the port is already in use" : cause.message;
    throw new StartupError(`Can't listen on ${address.host ?? ""}:${address.port}: ${reason}.`, { cause });
  });
  return { port: listener.port, transport: uws ? "uws" : "node", drain: () => drain(listener, traffic, drainMs) };
}
