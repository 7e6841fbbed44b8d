import { once } from "node:events";
import { request as httpRequest, type IncomingHttpHeaders } from "node:http";
import { type AddressInfo, createServer } from "node:net";

export interface Answer {
  status: number;
  headers: IncomingHttpHeaders;
  location: string | undefined;
  text: string;
  /** The parsed body, when it is JSON. */
  body: ReturnType<typeof JSON.parse>;
}

export interface RequestOptions {
  method?: string;
  headers?: Record<string, string>;
  body?: string | Uint8Array;
}

/** One request to loopback. Unlike fetch, it sends the path and Host as given, and never follows a redirect. */
export function request(port: number, path: string, { method = "GET", headers = {}, body }: RequestOptions = {}) {
  const length = body === undefined ? {} : { "content-length": String(Buffer.byteLength(body)) };
  const options = { host: "127.0.0.1", port, path, method, headers: { ...length, ...headers }, maxHeaderSize: 65_536 };
  return new Promise<Answer>((resolve, reject) => {
    const outgoing = httpRequest(options, (response) => {
      response
        .toArray()
        .then((chunks) => {
          const text = Buffer.concat(chunks).toString();
          const { statusCode = 0, headers } = response;
          const isJson = text !== "" && headers["content-type"]?.startsWith("application/json");
          resolve({
            status: statusCode,
            headers,
            location: headers.location,
            text,
            body: isJson ? JSON.parse(text) : undefined,
          });
        })
        .catch(reject);
    });
    outgoing.on("error", reject).end(body);
  });
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}
