// A backup is gzipped text: the signature, a line of JSON, each table's rows as COPY writes them, and a checksum.
import type { Table } from "./catalogue.ts";

export const SIGNATURE = "joe-links backup, format ";
export const FORMAT = 1;

/** Follows each table. COPY doubles every backslash in a value, so no row looks like this. */
export const END_OF_ROWS = "\\.\n";

export interface Manifest {
  release: string;
  created_at: string;
  migrations: string[];
  /** In the order of their rows in the file. */
  tables: Table[];
  sequences: Record<string, string>;
}

/** The last line, from the digest of everything before it. */
export function checksumLine(digest: string): string {
  return `sha256 ${digest}`;
}
