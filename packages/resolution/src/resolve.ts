import { isManagementPath, LIMITS } from "@joe-links/schema";
import { expand, type Unexpandable } from "./expand.ts";
import type { CompiledLink, Target } from "./link.ts";
import { parseVisit, splitAt, type Visit } from "./visit.ts";

export { LONGEST_LOCATION, type Unexpandable } from "./expand.ts";

/** What is known without waiting. */
export interface Directory<L extends CompiledLink> {
  /** The link that `name` matches: null when there is none, undefined when that isn't known yet. */
  link(name: string): L | null | undefined;
  keyword(name: string): Target | undefined;
}

/** A `location` that starts with a slash is a page of the management app. */
type Redirect = { kind: "redirect"; location: string };

type Ending = Redirect | { kind: "not-found"; name: string } | { kind: "alias-loop" } | Unexpandable;

/** Nothing of an outcome may be revealed until the visitor is known to have access to every link in `chain`. */
export type Outcome<L> = Ending & { chain: readonly L[] };

/** The directory must learn about `name` before there is an outcome. */
export interface Undecided {
  kind: "undecided";
  name: string;
}

function ending<L>(url: string | Unexpandable, fragment: string, chain: readonly L[]): Outcome<L> {
  if (typeof url !== "string") return { ...url, chain };
  return { kind: "redirect", location: fragment === "" ? url : `${splitAt(url, "#")[0]}#${fragment}`, chain };
}

/** Fills a keyword's template with the rest of a visit. */
export function resolveKeyword(template: Target, visit: Visit): Redirect | Unexpandable {
  const location = expand(template, visit);
  return typeof location === "string" ? { kind: "redirect", location } : location;
}

function targetFor({ target, fallback }: CompiledLink, visit: Visit): Target {
  return fallback !== null && visit.rest === "" && typeof target !== "string" ? fallback : target;
}

/** Where a visit leads, through any aliases. */
export function resolve<L extends CompiledLink>(first: Visit, directory: Directory<L>): Outcome<L> | Undecided {
  let chain: readonly L[] = [];
  let visit = first;
  let fragment = "";
  while (chain.length <= LIMITS.aliasChain) {
    const keyword = visit.rest === "" ? undefined : directory.keyword(visit.name);
    if (keyword !== undefined) return ending(expand(keyword, visit), fragment, chain);

    const link = directory.link(visit.name);
    if (link === undefined) return { kind: "undecided", name: visit.name };
    if (link === null) return { kind: "not-found", name: visit.name, chain };
    chain = chain.length === 0 ? [link] : [...chain, link];

    const url = expand(targetFor(link, visit), visit);
    if (typeof url !== "string" || !url.startsWith("/") || isManagementPath(url)) return ending(url, fragment, chain);

    const [alias, aliasFragment] = splitAt(url, "#");
    fragment ||= aliasFragment;
    visit = parseVisit(...splitAt(alias, "?"));
  }
  return { kind: "alias-loop", chain };
}

/** Like `resolve`, but asks `fetchLink` for each name that the directory doesn't know. */
export async function resolveFetching<L extends CompiledLink>(
  visit: Visit,
  directory: Directory<L>,
  fetchLink: (name: string) => Promise<L | null>,
): Promise<Outcome<L>> {
  const fetched = new Map<string, L | null>();
  const extended: Directory<L> = {
    link: (name) => (fetched.has(name) ? fetched.get(name) : directory.link(name)),
    keyword: (name) => directory.keyword(name),
  };
  for (;;) {
    const outcome = resolve(visit, extended);
    if (outcome.kind !== "undecided") return outcome;
    fetched.set(outcome.name, await fetchLink(outcome.name));
  }
}
