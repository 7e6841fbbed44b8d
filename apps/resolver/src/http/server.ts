import { cannotListen, drain, type ResolverSettings, StartupError, type Traffic } from "@joe-links/runtime";
import type { Handler, ListenOptions } from "./messages.ts";
import { listenWithNode } from "./node.ts";
import { listenWithUws } from "./uws.ts";
import { loadUws } from "./uws-module.ts";

export interface Server {
  port: number;
  transport: "uws" | "node";
  drain(): Promise<void>;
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
    throw cannotListen(cause, address);
  });
  return { port: listener.port, transport: uws ? "uws" : "node", drain: () => drain(listener, traffic, drainMs) };
}
