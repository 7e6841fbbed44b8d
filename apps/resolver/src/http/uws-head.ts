import { STATUS_CODES } from "node:http";
import type { HeaderList } from "@joe-links/runtime";
import type { HttpResponse } from "@trufflesuite/uws-js-unofficial";

export function writeHead(response: HttpResponse, status: number, headers: HeaderList): void {
  response.writeStatus(`${status} ${STATUS_CODES[status] ?? "Unknown"}`);
  for (const [name, value] of headers) response.writeHeader(name, value);
}

/** In uWebSockets.js 20.30, passing either argument to `endWithoutBody` can abort the process. */
export function endWithoutBody(response: HttpResponse, length: number | undefined, closing: boolean): void {
  if (length !== undefined) response.writeHeader("Content-Length", String(length));
  if (closing) response.writeHeader("Connection", "close");
  response.endWithoutBody();
}
