import { setImmediate as nextTurn } from "node:timers/promises";
import { LIMITS } from "@joe-links/schema";
import { Refusal } from "../../refusal.ts";

export function tooManyRows(): Refusal {
  const limit = LIMITS.importRows.toLocaleString("en");
  return new Refusal("PAYLOAD_TOO_LARGE", `the file has more than the limit of ${limit} rows`);
}

/**
 * Refuses a table that plainly has too many rows, without parsing it. Lines inside quotation marks and lines of bare
 * separators don't count, and neither do the `above` lines before the links.
 */
export async function refuseLongTable(text: string, above: number): Promise<void> {
  if (text.length < 2 * LIMITS.importRows) return;
  const line = /[^\r\n]+/g;
  let rows = -above;
  let isQuoted = false;
  for (let seen = 1, match = line.exec(text); match; seen++, match = line.exec(text)) {
    const [content] = match;
    if (!isQuoted && /[^\s,;|"]/.test(content) && ++rows > LIMITS.importRows) throw tooManyRows();
    for (let at = content.indexOf('"'); at >= 0; at = content.indexOf('"', at + 1)) isQuoted = !isQuoted;
    if (seen % 20_000 === 0) await nextTurn();
  }
}
