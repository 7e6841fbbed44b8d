import type { User } from "@joe-links/db";
import type { AppSettings } from "@joe-links/runtime";
import { checkKeywordTemplate, LIMITS, slugProblem } from "@joe-links/schema";
import { requireAdmin } from "../caller.ts";
import type { AppContext } from "../context.ts";
import { recordEvent } from "../history/record.ts";
import { checkId, checkText, notFound } from "../input.ts";
import { acceptUrl } from "../links/rules.ts";
import { Refusal } from "../refusal.ts";
import {
  findKeyword,
  insertKeyword,
  type Keyword,
  lockKeyword,
  removeKeyword,
  selectKeywords,
  writeKeyword,
} from "./queries.ts";

export interface NewKeyword {
  keyword: string;
  urlTemplate: string;
  description?: string;
}

function checkKeyword(keyword: string, { shortKeyword, baseUrl, appUrl }: AppSettings): string {
  const problem = slugProblem(keyword)?.replace(/^slug/, "keyword");
  if (problem) throw new Refusal("INVALID_SLUG", problem, "keyword");
  // A keyword takes every request that has it as its Host.
  const ownHosts = [shortKeyword.toLowerCase(), new URL(baseUrl).hostname, new URL(appUrl ?? baseUrl).hostname];
  if (ownHosts.includes(keyword)) {
    const reason = `"${keyword}" is a name of this service; as a keyword it would take over every link`;
    throw new Refusal("INVALID_SLUG", reason, "keyword");
  }
  return keyword;
}

function checkDetails(
  input: Omit<NewKeyword, "keyword">,
  settings: AppSettings,
): Pick<Keyword, "urlTemplate" | "description"> {
  return {
    urlTemplate: acceptUrl("url_template", checkKeywordTemplate(input.urlTemplate, settings)),
    description: checkText("description", input.description ?? "", LIMITS.description),
  };
}

function describe({ keyword, urlTemplate, description }: Keyword): object {
  return { keyword, url_template: urlTemplate, description };
}

/** Every signed-in user may read them. */
export function listKeywords(context: AppContext): Promise<Keyword[]> {
  return selectKeywords(context.sql);
}

export async function getKeyword(context: AppContext, admin: User, id: string): Promise<Keyword> {
  requireAdmin(admin);
  const row = await findKeyword(context.sql, checkId(id, "keyword"));
  if (!row) throw notFound("keyword");
  return row;
}

export async function createKeyword({ sql, settings }: AppContext, admin: User, input: NewKeyword): Promise<Keyword> {
  requireAdmin(admin);
  const fields = { keyword: checkKeyword(input.keyword, settings), ...checkDetails(input, settings) };
  return sql.begin(async (tx) => {
    const row = await insertKeyword(tx, fields);
    if (!row) throw new Refusal("KEYWORD_CONFLICT", "keyword already taken", "keyword");
    const subject = { subjectId: row.id, subjectName: row.keyword };
    await recordEvent(tx, admin, { action: "keyword.create", ...subject, after: describe(row) });
    return row;
  });
}

/** A field left out keeps its value. The keyword itself never changes. */
export async function updateKeyword(
  { sql, settings }: AppContext,
  admin: User,
  id: string,
  changes: Partial<Omit<NewKeyword, "keyword">>,
): Promise<Keyword> {
  requireAdmin(admin);
  return sql.begin(async (tx) => {
    const row = await lockKeyword(tx, checkId(id, "keyword"));
    if (!row) throw notFound("keyword");
    const { urlTemplate = row.urlTemplate, description = row.description } = changes;
    const next = { ...row, ...checkDetails({ urlTemplate, description }, settings) };
    if (next.urlTemplate === row.urlTemplate && next.description === row.description) return row;
    await writeKeyword(tx, next);
    const subject = { subjectId: row.id, subjectName: row.keyword };
    await recordEvent(tx, admin, {
      action: "keyword.update",
      ...subject,
      before: describe(row),
      after: describe(next),
    });
    return next;
  });
}

export async function deleteKeyword(context: AppContext, admin: User, id: string): Promise<void> {
  requireAdmin(admin);
  await context.sql.begin(async (tx) => {
    const row = await removeKeyword(tx, checkId(id, "keyword"));
    if (!row) throw notFound("keyword");
    const subject = { subjectId: row.id, subjectName: row.keyword };
    await recordEvent(tx, admin, { action: "keyword.delete", ...subject, before: describe(row) });
  });
}
