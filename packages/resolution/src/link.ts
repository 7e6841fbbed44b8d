import { readTarget, type Syntax, type Template, type Visibility, withoutHyphens } from "@joe-links/schema";

/** What resolving needs of a `links` row. */
export interface LinkRule {
  slug: string;
  url: string;
  fallbackUrl: string | null;
  visibility: Visibility;
}

/** A target that is ready to follow. A plain one, the usual case, is just its encoded URL. */
export type Target = string | Template | { problem: string };

export interface CompiledLink {
  slug: string;
  visibility: Visibility;
  target: Target;
  fallback: Target | null;
}

/** Web addresses with nothing to encode or fill in, which spares most links the parser. */
const OBVIOUSLY_PLAIN = /^https?:\/\/[a-z0-9.-]+(?:\/[!#%-z]*)?$/;

export function compileTarget(url: string, syntax: Syntax = "link"): Target {
  if (OBVIOUSLY_PLAIN.test(url)) return url;
  const target = readTarget(url, syntax);
  return "slots" in target && target.slots.length === 0 ? target.end : target;
}

export function compileLink({ slug, visibility, url, fallbackUrl }: LinkRule): CompiledLink {
  return { slug, visibility, target: compileTarget(url), fallback: fallbackUrl ? compileTarget(fallbackUrl) : null };
}

/** The link that `name` means: the one with that slug, or else the only public one that differs just in hyphens. */
export function matchLink<L extends Pick<LinkRule, "slug" | "visibility">>(
  name: string,
  candidates: readonly L[],
): L | null {
  const exact = candidates.find(({ slug }) => slug === name);
  if (exact) return exact;
  const bare = withoutHyphens(name);
  const [only, other] = candidates.filter((link) => link.visibility === "public" && withoutHyphens(link.slug) === bare);
  return only && !other ? only : null;
}

/** How the management app lets this package read the database. */
export interface LinkSource {
  /** At least the link whose slug is `name`, and the public links that equal `name` once both lose their hyphens. */
  candidates(name: string): Promise<readonly LinkRule[]>;
  /** The template of the keyword `name`, if there is one. */
  keyword(name: string): Promise<string | null | undefined>;
}

/** The link that `name` will mean once `draft` is saved. */
export async function matchWithDraft(name: string, draft: LinkRule, source: LinkSource): Promise<LinkRule | null> {
  const saved = (await source.candidates(name)).filter(({ slug }) => slug !== draft.slug);
  return matchLink(name, [draft, ...saved]);
}
