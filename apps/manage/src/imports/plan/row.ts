import { type ImportOutcome, isTemplate, type TargetRules, type Visibility } from "@joe-links/schema";
import type { Entry } from "../files/entry.ts";
import { reaches } from "../formats/names.ts";
import { parseCount } from "../formats/values.ts";
import { stricter } from "../formats/visibility.ts";
import type { Verdict } from "./collisions.ts";
import { type Draft, draftOf } from "./draft.ts";
import { type Provenance, readProvenance } from "./provenance.ts";
import type { Survey } from "./survey.ts";

export interface PlannedLink
  extends Provenance,
    Pick<Draft, "slug" | "url" | "fallbackUrl" | "title" | "description" | "tags"> {
  /** Undefined when the row doesn't say. */
  visibility?: Visibility;
  /** The slug is not the row's own name, so a link that has it is not an earlier version of this one. */
  hasInventedSlug?: true;
}

/** A line of the report. */
export interface ReportRow {
  position: number;
  row: number;
  sheet: string | null;
  name: string;
  slug: string | null;
  outcome: ImportOutcome;
  reason: string;
}

export interface PlannedRow extends ReportRow {
  /** Null when the row writes nothing. */
  link: PlannedLink | null;
}

export interface Planning {
  survey: Survey;
  rules: TargetRules;
  keepsPeople: boolean;
  notices: Set<string>;
}

export function joinReasons(...reasons: (string | undefined)[]): string {
  return reasons.filter(Boolean).join("; ").slice(0, 1000);
}

function renaming({ name, slug }: Draft, verdict: Verdict): string | undefined {
  if (verdict.slug) return verdict.reason;
  if (name.toLowerCase() === slug) return undefined;
  if (reaches(name, slug)) return "the old short link still works";
  return slug === `${name.toLowerCase()}-link`
    ? `"${name}" is reserved for joe-links itself`
    : "a slug holds only a-z, digits and hyphens, up to 100";
}

function noticeFile({ format, fields }: Entry, draft: Draft, { keepsPeople, notices }: Planning): void {
  if (!keepsPeople && (fields.owners || fields.sharedWith)) {
    notices.add("The links will be yours alone: only an admin's import keeps the owners and shares that a file names.");
  }
  if (format === "spreadsheet" && draft.placeholders === 0 && draft.url.includes("$") && isTemplate(draft.url)) {
    notices.add("Some targets hold $name, which is read as a variable. Write $$ where a dollar sign is meant.");
  }
}

/** What one entry becomes, if no link with its slug exists. */
export function planRow(entry: Entry, position: number, planning: Planning): PlannedRow {
  const { survey, rules, keepsPeople } = planning;
  const { fields } = entry;
  const name = (fields.name?.trim() || fields.title?.trim() || fields.url?.trim() || "").slice(0, 200);
  const place = { position, row: entry.row, sheet: entry.sheet ?? null, name };
  const alias = /^\/([^/?#]+)/.exec(fields.url?.trim() ?? "")?.[1];
  const draft = draftOf(entry, rules);
  if ("outcome" in draft) return { ...place, slug: null, link: null, ...draft };
  const verdict = survey.verdicts.get(position) ?? {};
  const slug = verdict.slug ?? draft.slug;
  if (verdict.dropped) return { ...place, slug, link: null, outcome: verdict.dropped, reason: verdict.reason ?? "" };

  noticeFile(entry, draft, planning);
  const { fallback, atLeast } = verdict;
  const { title, description, tags, notes } = draft;
  const owners = fallback?.owners ? `${fields.owners ?? ""},${fallback.owners}` : fields.owners;
  const provenance = readProvenance({ ...fields, owners }, { dateOrder: survey.dateOrder, keepsPeople }, notes);
  const movedTo = alias && survey.moved.get(alias);
  const visibility = atLeast ? stricter(atLeast, draft.visibility ?? "public") : draft.visibility;
  if (atLeast && visibility !== (draft.visibility ?? "public"))
    notes.push(`it is ${visibility}, as another row of it is`);
  const link: PlannedLink = {
    ...provenance,
    slug,
    url: movedTo ? draft.url.replace(/^\/[^/?#]+/, `/${movedTo}`) : draft.url,
    fallbackUrl: fallback?.url ?? draft.fallbackUrl,
    title,
    description,
    tags,
    visibility,
    clicks: provenance.clicks + (parseCount(fallback?.clicks ?? "") ?? 0),
    hasInventedSlug: verdict.slug ? true : undefined,
  };
  const renamed = renaming(draft, verdict);
  return { ...place, slug, link, outcome: renamed ? "renamed" : "created", reason: joinReasons(renamed, ...notes) };
}
