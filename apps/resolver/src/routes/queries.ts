import { followableBy, type Sql, type Viewer } from "@joe-links/db";
import type { CachedLink } from "../cache/cache.ts";

export interface Listing {
  slug: string;
  title: string;
}

export interface Description {
  title: string;
  description: string;
}

export async function mayFollowAll(sql: Sql, viewer: Viewer, links: readonly CachedLink[]): Promise<boolean> {
  const ids = [...new Set(links.map(({ id }) => id))];
  const allowed = await sql`select from links l where l.id = any(${ids}::uuid[]) and ${followableBy(sql, viewer)}`;
  return allowed.length === ids.length;
}

/** Nothing, if the link's visibility is no longer the one that access was checked against. */
export async function describeLink(sql: Sql, { id, visibility }: CachedLink): Promise<Description | undefined> {
  const [found] = await sql<Description[]>`
    select title, description from links where id = ${id} and visibility = ${visibility}`;
  return found;
}

/** Public links that start with `prefix`, which must hold only a slug's characters: the most clicked of the first few. */
export function listCompletions(sql: Sql, prefix: string): Promise<Listing[]> {
  return sql<Listing[]>`
    select slug, title from (
      select id, slug, title from links
      where visibility = 'public' and slug >= ${prefix} and slug < ${`${prefix}~`} order by slug limit 200
    ) l
    order by slug = ${prefix} desc, (select clicks from click_totals where link_id = l.id) desc, slug limit 8`;
}

/** `name` with one character dropped, or two swapped. Trigrams miss such slips in short names. */
function slips(name: string): string[] {
  return [...name].flatMap((character, at) => [
    name.slice(0, at) + name.slice(at + 1),
    name.slice(0, at) + name.charAt(at + 1) + character + name.slice(at + 2),
  ]);
}

/** Public links that `name` may have been meant for, the likeliest first. */
export function listSimilar(sql: Sql, name: string): Promise<Listing[]> {
  return sql<Listing[]>`
    with public as not materialized (select slug, title from links where visibility = 'public')
    select slug, title from (
      (select *, 1 as score from public where slug = any(${slips(name)}::text[]))
      union all
      (select *, 0.5 from public where slug > ${name} and slug < ${`${name}~`} order by slug limit 5)
      union all
      (select *, similarity(slug, ${name}) from public where slug % ${name} limit 200)
    ) found
    group by slug, title order by max(score) desc, slug limit 5`;
}
