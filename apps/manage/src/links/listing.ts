import type { Database, Fragment, Sql, User } from "@joe-links/db";
import type { LinkSort, SortKey } from "@joe-links/schema";
import type { AppContext } from "../context.ts";
import { escapeLike } from "../input.ts";
import { keyset, type Ordering, type Page, type PageRequest, type Position } from "../paging.ts";
import { planAfresh } from "../planning.ts";
import { filterConditions, type LinkFilter } from "./filters.ts";
import { type Link, linkColumns } from "./queries.ts";
import { searchTerms, wordQuery } from "./search.ts";

/** Totals stop here, and relevance ranks this many matches, so that neither costs more as the links grow. */
const CAP = 1000;

export interface LinkQuery extends LinkFilter, PageRequest {
  /** Words of the slug, URL, title, description or tags; for an admin also part of an owner's name. */
  q?: string;
  /** The default is "relevance" (best first) with `q`, and otherwise "slug". */
  sort?: LinkSort;
}

export interface LinkPage extends Page<Link> {
  total: number;
  /** There are more links than `total`. */
  totalCapped: boolean;
  /** Nothing matched `q` as it was typed, so these links match words near it. */
  approximate: boolean;
}

/** The rows named `l` that a list is made of, as the text after `from`, ending in a `where` clause. */
interface Matches {
  rows: Fragment;
  count: number;
  approximate: boolean;
}

async function counted(sql: Database, rows: Fragment, approximate = false): Promise<Matches> {
  const [row] = await planAfresh<{ count: number }>(
    sql,
    sql`select count(*) from (select from ${rows} limit ${CAP + 1}) m`,
  );
  return { rows, count: row?.count ?? 0, approximate };
}

async function search(
  sql: Database,
  viewer: User | null,
  filters: Fragment[],
  q: string,
  terms: string[],
): Promise<Matches> {
  const where = sql`and`.join(filters);
  const owners =
    viewer?.role === "admin" && q.length > 1
      ? await sql<{ id: string }[]>`
          select id from users where display_name ilike ${`%${escapeLike(q)}%`} or email = lower(${q}) limit 200`
      : [];

  async function matching(forgiving: boolean): Promise<Matches> {
    const words = await wordQuery(sql, terms, forgiving);
    const byWords = sql`select link_id from link_index where words @@ ${words}::tsquery`;
    const ids =
      owners.length === 0
        ? byWords
        : sql`${byWords} union all select link_id from link_owners where user_id = any (${owners.map(({ id }) => id)}::uuid[])`;
    return counted(sql, sql`links l where l.id in (${ids}) and ${where}`, forgiving);
  }

  const strict = await matching(false);
  return strict.count > 0 ? strict : matching(true);
}

/** Lower is better: how well the slug and the title fit, and then how often the link is followed. */
function rank(sql: Sql, terms: readonly string[]): Fragment {
  const slug = terms.join("-");
  const patterns = terms.map((term) => `%${term}%`);
  return sql`(case when l.slug = ${slug}::text then 0 when starts_with(l.slug, ${slug}) then 1
      when l.slug like all (${patterns}::text[]) then 2 when lower(l.title) like all (${patterns}::text[]) then 3
      else 14 - round(10 * similarity(l.slug, ${slug}))::integer end * 10000000000000
    - coalesce((select clicks from click_totals where link_id = l.id), 0))`;
}

/** The matches to rank. Those whose slug begins with the search are among them however many others there are. */
function candidates(sql: Sql, matches: Matches, filters: Fragment[], terms: readonly string[]): Fragment {
  return sql`links l where l.id = any (array(select l.id from ${matches.rows} limit ${CAP}) || array(
    select l.id from (select * from links where slug like ${`${terms.join("-")}%`} order by slug limit 200) l
    where ${terms.length > 0} and ${sql`and`.join(filters)}))`;
}

function ordering(sql: Sql, sort: LinkSort, terms: readonly string[]): Ordering {
  const id = sql`l.id`;
  const keys: Record<SortKey, Pick<Ordering, "key" | "type" | "id">> = {
    slug: { key: sql`l.slug`, type: "text", id },
    title: { key: sql`lower(l.title)`, type: "text", id },
    created: { key: sql`l.created_at`, type: "timestamptz", id },
    updated: { key: sql`l.updated_at`, type: "timestamptz", id },
    clicks: { key: sql`c.clicks`, type: "bigint", id: sql`c.link_id` },
    relevance: { key: rank(sql, terms), type: "bigint", id },
  };
  return { name: sort, descending: sort.startsWith("-"), ...keys[sort.replace("-", "") as SortKey] };
}

function withoutPrefix(text: string, prefix: string): string {
  return text.toLowerCase().startsWith(prefix.toLowerCase()) ? text.slice(prefix.length) : text;
}

/** Every list of links, on pages and in the API. A signed-out visitor is `null`. */
export async function listLinks(context: AppContext, viewer: User | null, query: LinkQuery): Promise<LinkPage> {
  const { sql } = context;
  const q = withoutPrefix(query.q?.trim() ?? "", `${context.settings.shortKeyword}/`);
  const asked = query.sort ?? "relevance";
  const sort = !q && asked.endsWith("relevance") ? "slug" : asked;
  const terms = q ? await searchTerms(sql, q) : [];
  const page = keyset(sql, ordering(sql, sort, terms), query);
  const filters = await filterConditions(context, viewer, query);
  const matches = q
    ? await search(sql, viewer, filters, q, terms)
    : await counted(sql, sql`links l where ${sql`and`.join(filters)}`);

  let rows = sort.endsWith("relevance") ? candidates(sql, matches, filters, terms) : matches.rows;
  if (sort.endsWith("clicks")) rows = sql`click_totals c, ${rows} and c.link_id = l.id`;
  // The inner query finds the page; only its few rows then get their owners and tags.
  const links = await planAfresh<Link & Position>(
    sql,
    sql`select ${linkColumns(sql, viewer)}, cursor_key, cursor_id
      from (select l.*, ${page.position} from ${rows} and ${page.beyondCursor} ${page.orderAndLimit}) l`,
  );
  const { count, approximate } = matches;
  return {
    ...page.toPage<Link>(links),
    total: Math.min(count, CAP),
    totalCapped: count > CAP,
    approximate: approximate && count > 0,
  };
}
