import { slugProblem } from "@joe-links/schema";
import {
  type CompiledLink,
  compileLink,
  compileTarget,
  type LinkRule,
  type LinkSource,
  matchWithDraft,
  type Target,
} from "./link.ts";
import { type Outcome, resolveFetching } from "./resolve.ts";
import { typedPath } from "./typed.ts";
import { parseVisit, splitAt } from "./visit.ts";

/**
 * Where `go/<slug>/<rest>` will lead once `draft` is saved. `rest` is as typed; one that starts with a space has its
 * values separated by spaces. The source must leave out links that the viewer may not follow.
 */
export function previewDraft(draft: LinkRule, rest: string, source: LinkSource): Promise<Outcome<CompiledLink>> {
  const path = typedPath(`draft${/^[ /?]/.test(rest) ? "" : "/"}${rest}`, "");
  const visit = { ...parseVisit(...splitAt(path, "?")), name: draft.slug };
  const keywords = new Map<string, Target>();

  async function fetchLink(name: string): Promise<CompiledLink | null> {
    // The draft's slug may still be empty or half typed.
    if (slugProblem(name) !== null) return name === draft.slug ? compileLink(draft) : null;
    const [link, template] = await Promise.all([matchWithDraft(name, draft, source), source.keyword(name)]);
    if (template) keywords.set(name, compileTarget(template, "keyword"));
    return link && compileLink(link);
  }
  return resolveFetching(visit, { link: () => undefined, keyword: (name) => keywords.get(name) }, fetchLink);
}
