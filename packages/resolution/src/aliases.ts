import { aliasName, encodeTarget, LIMITS } from "@joe-links/schema";
import { type LinkRule, type LinkSource, matchWithDraft } from "./link.ts";
import { parseVisit } from "./visit.ts";

export interface AliasSource extends LinkSource {
  /** The slugs of the aliases that lead straight to one of `slugs`. */
  aliasesOf(slugs: readonly string[]): Promise<readonly string[]>;
}

const TOO_LONG = `url makes a chain of more than ${LIMITS.aliasChain} aliases`;

async function endsInKeyword(alias: string, source: LinkSource): Promise<boolean> {
  const { name, rest } = parseVisit(encodeTarget(alias).replace(/[?#].*/, ""));
  return rest !== "" && Boolean(await source.keyword(name));
}

/**
 * Why `draft` can't be saved as an alias, or null when it can, or is none. An alias may name a link that doesn't
 * exist yet. The sentence names no other link, since the author may not be allowed to see it.
 */
export async function aliasProblem(draft: LinkRule, source: AliasSource): Promise<string | null> {
  const followed = new Set<string>();
  let link: LinkRule | null = draft;
  while (link) {
    const name = aliasName(link.url);
    if (name === null) break;
    if (followed.has(link.slug)) return "url makes a cycle: following the aliases never reaches a destination";
    if (followed.add(link.slug).size > LIMITS.aliasChain) return TOO_LONG;
    link = (await endsInKeyword(link.url, source)) ? null : await matchWithDraft(name, draft, source);
  }
  if (followed.size === 0) return null;

  // The draft also lengthens every chain that ends in it.
  let upstream: readonly string[] = [draft.slug];
  for (let length = followed.size; upstream.length > 0; length++) {
    if (length > LIMITS.aliasChain) return TOO_LONG;
    upstream = (await source.aliasesOf(upstream)).filter((slug) => !followed.has(slug));
  }
  return null;
}
