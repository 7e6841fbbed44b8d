import type { Server } from "node:http";
import { drain, drainable, dropIfTrickling, type Traffic } from "@joe-links/runtime";

/** With nothing sent either way, as when a client stops reading an export, which holds a database connection. */
const LONGEST_SILENCE_MS = 300_000;

export interface Connections {
  isDraining(): boolean;
  drain(drainMs: number): Promise<void>;
}

/** Times out slow clients, and keeps count of the open requests for a drain. */
export function watchConnections(server: Server): Connections {
  const traffic: Traffic = { open: 0, closing: false };
  server.setTimeout(LONGEST_SILENCE_MS);
  server.prependListener("request", (request, response) => {
    traffic.open++;
    response.once("close", () => traffic.open--);
    if (traffic.closing) response.setHeader("connection", "close");
    dropIfTrickling(request, response);
  });
  return { isDraining: () => traffic.closing, drain: (drainMs) => drain(drainable(server), traffic, drainMs) };
}
