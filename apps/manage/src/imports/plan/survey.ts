import { aliasName, type DateOrder, type ImportFormat, LIMITS, type TargetRules } from "@joe-links/schema";
import { Refusal } from "../../refusal.ts";
import { type Entry, unreadable } from "../files/entry.ts";
import { possibleOrders } from "../formats/dates.ts";
import { reaches } from "../formats/names.ts";
import { type Claim, rowName, settleCollisions, type Verdict } from "./collisions.ts";
import { draftOf } from "./draft.ts";

/** What must be known of the whole file before any one row can be planned. */
export interface Survey {
  format: ImportFormat;
  total: number;
  dateOrder: DateOrder | null;
  /** By the row's position. */
  verdicts: ReadonlyMap<number, Verdict>;
  /** The new slugs of names that no longer lead to their links, for the aliases that point at them. */
  moved: ReadonlyMap<string, string>;
  /** The slugs that the file both defines and points at. */
  aliased: ReadonlySet<string>;
}

/** The first date that shows each order of day and month, and the first that could have either. */
type DateEvidence = Partial<Record<DateOrder | "either", string>>;

function noteDates({ row, sheet, fields }: Entry, evidence: DateEvidence): void {
  for (const date of [fields.created, fields.updated]) {
    const [order, other] = (date && possibleOrders(date)) || [];
    if (order) evidence[other ? "either" : order] ??= `${date?.trim().slice(0, 40)} in ${rowName({ row, sheet })}`;
  }
}

function dateOrderFrom({ dmy, mdy, either }: DateEvidence): DateOrder | null {
  const advice = "Set the date order to dmy or mdy";
  if (dmy && mdy) throw unreadable(`the date ${dmy} has the day first, and ${mdy} the month. ${advice}`, "date_order");
  if (either && !dmy && !mdy) {
    throw unreadable(`the date ${either} could have the day or the month first. ${advice}`, "date_order");
  }
  return dmy ? "dmy" : mdy ? "mdy" : null;
}

/** From this many rows on, the file is counted before more is kept of it, so that a refusal is quick. */
const MANY_ROWS = 150_000;

async function refuseTooManyRows(entries: AsyncIterable<Entry>): Promise<void> {
  let rows = 0;
  for await (const _ of entries) {
    if (++rows <= LIMITS.importRows) continue;
    throw new Refusal(
      "PAYLOAD_TOO_LARGE",
      `the file has more than the limit of ${LIMITS.importRows.toLocaleString("en")} rows`,
    );
  }
}

export async function surveyFile(
  entries: () => AsyncIterable<Entry>,
  rules: TargetRules,
  chosenOrder: DateOrder | null,
): Promise<Survey> {
  const claims = new Map<string, Claim>();
  const contested = new Map<string, Claim[]>();
  const aliasTargets = new Set<string>();
  const evidence: DateEvidence = {};
  let format: ImportFormat | undefined;
  let total = 0;
  for await (const entry of entries()) {
    if (++total === MANY_ROWS) await refuseTooManyRows(entries());
    if (format === undefined || format === "json") format = entry.format;
    const draft = draftOf(entry, rules);
    if ("outcome" in draft) continue;
    noteDates(entry, evidence);
    const { name, host, placeholders, visibility } = draft;
    const { slug, url } = draft.link;
    const { row, sheet, fields } = entry;
    const claim = {
      position: total,
      row,
      sheet,
      name,
      host,
      placeholders,
      url,
      visibility,
      clicks: fields.clicks,
      owners: fields.owners,
    };
    const first = claims.get(slug);
    if (!first) claims.set(slug, claim);
    else if (!contested.get(slug)?.push(claim)) contested.set(slug, [first, claim]);
    if (url.startsWith("/")) aliasTargets.add(aliasName(url) ?? "");
  }
  if (format === undefined) throw unreadable("the file holds no links");

  const dateOrder = chosenOrder ?? dateOrderFrom(evidence);
  const verdicts = await settleCollisions(contested, (slug) => claims.has(slug), rules);
  const moved = new Map<string, string>();
  for (const [wanted, first] of aliasTargets.size > 0 ? claims : []) {
    const rivals = contested.get(wanted) ?? [first];
    const keeper = rivals.find(({ position }) => !verdicts.get(position)?.slug && !verdicts.get(position)?.dropped);
    for (const { position, name } of rivals) {
      const slug = verdicts.get(position)?.slug;
      if (slug ? name !== keeper?.name : !reaches(name, wanted)) moved.set(name, slug ?? wanted);
    }
  }
  const aliased = new Set([...aliasTargets].filter((slug) => claims.has(slug)));
  return { format, total, dateOrder, verdicts, moved, aliased };
}
