import type { Database, Sql } from "@joe-links/db";

const TAGS_PER_LOCK = 1000;
const MISSED_NAMES_KEPT = 10_000;

export async function deleteExpiredSignIns(sql: Sql): Promise<void> {
  for (const table of ["session_tickets", "sessions", "sign_in_attempts"]) {
    await sql`delete from ${sql(table)} where expires_at <= now()`;
  }
}

/**
 * A save inserts its tags and then refers to them, and a tag must not vanish in between. So this deletes only while
 * it has the table to itself, and when saves leave no gap for that, it leaves the tags for the next run.
 */
export async function deleteUnusedTags(db: Database): Promise<void> {
  const isUnused = db`not exists (select from link_tags lt where lt.tag_id = t.id)`;
  for (;;) {
    const unused = await db<{ id: string }[]>`select id from tags t where ${isUnused} limit ${TAGS_PER_LOCK}`;
    if (unused.length === 0) return;
    try {
      await db.begin(async (sql) => {
        await sql`set local lock_timeout = '200ms'`;
        await sql`lock table tags in exclusive mode`;
        await sql`delete from tags t where id = any (${unused.map(({ id }) => id)}::uuid[]) and ${isUnused}`;
      });
    } catch (error) {
      const lockNotAvailable = error instanceof Error && "code" in error && error.code === "55P03";
      if (lockNotAvailable) return;
      throw error;
    }
  }
}

/** A batch's id must outlast any retry of it, which may come after a long outage. */
export async function deleteOldClickBatches(sql: Sql): Promise<void> {
  await sql`delete from click_batches where received_at < now() - interval '7 days'`;
}

export async function trimMissedNames(sql: Sql): Promise<void> {
  // Skipping the rows that a resolver is counting on rules out a deadlock with it.
  await sql`
    delete from missed_names where name in (
      select name from missed_names m
      where last_requested_at < now() - interval '30 days'
        or exists (select from links l where l.slug = m.name)
        or name in (select name from missed_names order by requests desc, last_requested_at desc offset ${MISSED_NAMES_KEPT})
      for update skip locked)`;
}
