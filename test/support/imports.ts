import type { Database } from "@joe-links/db";
import type { ImportResponse, ImportRowResponse } from "@joe-links/schema";
import { vi } from "vitest";
import { type Answer, request } from "./http.ts";

type Server = { port: number };
type Caller = { token: string };

export interface Finished extends ImportResponse {
  rows: ImportRowResponse[];
  /** Each row as "name outcome". */
  outcomes: string[];
}

export function call(
  { port }: Server,
  { token }: Caller,
  method: string,
  path: string,
  body?: string | Uint8Array,
): Promise<Answer> {
  // This is the content type that curl gives any file.
  const headers = { authorization: `Bearer ${token}`, "content-type": "application/x-www-form-urlencoded" };
  return request(port, `/api/v1${path}`, { method, headers, body });
}

export function parseLines(text: string): ReturnType<typeof JSON.parse>[] {
  return text.split("\n").flatMap((line) => (line ? [JSON.parse(line)] : []));
}

/** Waits until the import that `answer` started has come to rest. */
export async function finished(server: Server, user: Caller, answer: Answer): Promise<Finished> {
  if (answer.status !== 202) throw new Error(`the import did not start: ${answer.status} ${answer.text}`);
  const path = `/imports/${answer.body.id}`;
  const rested = async (): Promise<ImportResponse | false> => {
    const { body } = await call(server, user, "GET", path);
    return ["ready", "done", "failed"].includes(body.state) && body;
  };
  const job = await vi.waitUntil(rested, { timeout: 55_000, interval: 15 });
  const rows: ImportRowResponse[] = job.error
    ? []
    : parseLines((await call(server, user, "GET", `${path}/report?format=jsonl`)).text);
  return { ...job, rows, outcomes: rows.map(({ name, outcome }) => `${name} ${outcome}`) };
}

export async function importFile(
  server: Server,
  user: Caller,
  file: string | Uint8Array,
  query = "",
): Promise<Finished> {
  return finished(server, user, await call(server, user, "POST", `/imports?${query}`, file));
}

/** The links that the user may list, by slug, as their export has them. */
export async function exported(server: Server, user: Caller): Promise<Record<string, ReturnType<typeof JSON.parse>>> {
  const { text } = await call(server, user, "GET", "/export?format=jsonl");
  return Object.fromEntries(parseLines(text).map((link) => [link.slug, link]));
}

export async function removeLinks(sql: Database): Promise<void> {
  await sql`delete from links; delete from tags`.simple();
}

export function manyRows(count: number): string {
  return `slug,url\n${Array.from({ length: count }, (_, n) => `link-${n},https://example.org/${n}\n`).join("")}`;
}
