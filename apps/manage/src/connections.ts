import type { IncomingMessage, Server, ServerOptions, ServerResponse } from "node:http";
import { drain, drainable, type Traffic } from "@joe-links/runtime";

const PATIENCE_MS = 10_000;
/** Each byte of a body buys its sender this much more time, so the slowest upload allowed is 1 KB/s. */
const MS_PER_BYTE = 1;
const LONGEST_PAUSE_MS = 60_000;
/** With nothing sent either way, as when a client stops reading an export, which holds a database connection. */
const LONGEST_SILENCE_MS = 300_000;
const CHECK_EVERY_MS = 1000;

export const SERVER_OPTIONS: ServerOptions = {
  // Sign-in carries a link's path, encoded, beside whatever cookies the company's domain has.
  maxHeaderSize: 64 * 1024,
  headersTimeout: PATIENCE_MS,
  connectionsCheckingInterval: CHECK_EVERY_MS,
};

/** Node's own `requestTimeout` is one figure for all, and would have to be as long as the largest import takes. */
function dropIfTrickling(request: IncomingMessage, response: ServerResponse): void {
  const { socket } = request;
  let deadline = Date.now() + PATIENCE_MS;
  let received = socket.bytesRead;
  const check = setInterval(() => {
    if (request.complete || socket.destroyed) return clearInterval(check);
    const earned = (socket.bytesRead - received) * MS_PER_BYTE;
    received = socket.bytesRead;
    // While bytes wait to be read, it is the app that holds things up.
    const excused = request.readableLength > 0 ? CHECK_EVERY_MS : 0;
    deadline = Math.min(deadline + earned + excused, Date.now() + LONGEST_PAUSE_MS);
    if (Date.now() < deadline) return;
    if (!response.headersSent) socket.write("HTTP/1.1 408 Request Timeout\r\nConnection: close\r\n\r\n");
    socket.destroy();
  }, CHECK_EVERY_MS).unref();
}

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
    if (request.headers["content-length"] || request.headers["transfer-encoding"]) dropIfTrickling(request, response);
  });
  return { isDraining: () => traffic.closing, drain: (drainMs) => drain(drainable(server), traffic, drainMs) };
}
