import type { Readable, Writable } from "node:stream";

export type HeaderList = ReadonlyArray<readonly [name: string, value: string]>;

/** One request that the resolver hands on instead of answering, the same on either transport. */
export interface Exchange {
  method: string;
  /** Path and query, as sent. */
  url: string;
  /** Names are in lower case. */
  headers: HeaderList;
  remoteAddress: string;
  body: Readable;
  /** Aborts when the client goes away. */
  signal: AbortSignal;
  /**
   * Starts the response and returns the stream for its body. The transport does the framing: `headers` holds no
   * hop-by-hop header, and a `content-length` in it is kept. Destroying the stream drops the connection.
   */
  respond(status: number, headers: HeaderList): Writable;
}

export type FrontDoor = (exchange: Exchange) => void;
