import { setTimeout as sleep } from "node:timers/promises";
import type { Sql } from "@joe-links/db";
import { type Logger, reason } from "@joe-links/runtime";
import type { CachedLink } from "../cache/cache.ts";
import { Repeater } from "../repeater.ts";
import { type Batch, Tally } from "./tally.ts";

const FLUSH_MS = 1000;
const LAST_FLUSH_MS = 5000;
// Saving costs Postgres far more for each link than a redirect costs the resolver. When clicks are spread over more
// links than this, each flush takes only the longest waiting tenth, and the others go on adding up in memory.
const LINKS_PER_FLUSH = 500;
const FLUSHES_PER_ROUND = 10;

async function saveBatch(sql: Sql, { id, linkIds, times, counts, missedNames, missedCounts }: Batch): Promise<void> {
  // Ids and numbers need no quoting, which the driver would do one by one while redirects wait.
  const list = (values: readonly (string | number)[]): string => `{${values.join()}}`;
  await sql`
    select count_clicks(${id}, ${list(linkIds)}::text::uuid[], ${list(times)}::text::bigint[], ${list(counts)}::text::bigint[],
      ${missedNames}::text[], ${missedCounts}::bigint[])`;
}

/** Counts clicks in memory and sends them to the database in batches, each of which counts exactly once. */
export class ClickCounter {
  readonly #clicked: CachedLink[] = [];
  readonly #tally = new Tally();
  /** It may have been counted although the answer was lost, so it is sent again unchanged. */
  #unconfirmed: Batch | undefined;
  #failing = false;
  readonly #repeater = new Repeater(async () => {
    await this.#flush(Math.max(LINKS_PER_FLUSH, Math.ceil(this.#clicked.length / FLUSHES_PER_ROUND)));
    return FLUSH_MS;
  });

  constructor(
    private readonly sql: Sql,
    private readonly log: Logger,
  ) {}

  start(): void {
    this.#repeater.runSoon();
  }

  count(link: CachedLink): void {
    if (link.clicks++ === 0) this.#clicked.push(link);
  }

  countMissed(name: string): void {
    this.#tally.addMissed(name);
  }

  get unflushed(): number {
    const collected = (this.#unconfirmed?.counts ?? []).reduce((sum, count) => sum + count, this.#tally.clicks);
    return this.#clicked.reduce((sum, link) => sum + link.clicks, collected);
  }

  get dropped(): number {
    return this.#tally.dropped;
  }

  /** Sends what is left, and waits a few seconds for a database that is restarting. */
  async stop(): Promise<void> {
    const deadline = Date.now() + LAST_FLUSH_MS;
    await this.#repeater.stop();
    await this.#flush();
    while (this.unflushed > 0 && Date.now() < deadline) await sleep(100).then(() => this.#flush());
    if (this.unflushed > 0) this.log.error({ clicks: this.unflushed }, "Stopping with clicks that could not be saved.");
  }

  #collect(mostLinks: number): void {
    const time = Math.floor(Date.now() / 1000);
    for (const link of this.#clicked.splice(0, mostLinks)) {
      this.#tally.add(link.id, link.clicks, time);
      link.clicks = 0;
    }
  }

  async #flush(mostLinks: number = this.#clicked.length): Promise<void> {
    this.#collect(mostLinks);
    try {
      for (let left = this.#tally.batches + (this.#unconfirmed ? 1 : 0); left > 0; left--) {
        this.#unconfirmed ??= this.#tally.takeBatch();
        await saveBatch(this.sql, this.#unconfirmed);
        this.#unconfirmed = undefined;
      }
      this.#failing = false;
    } catch (error) {
      if (!this.#failing)
        this.log.warn({ reason: reason(error) }, "Can't save clicks. They are kept, and will be sent again.");
      this.#failing = true;
    }
  }
}
