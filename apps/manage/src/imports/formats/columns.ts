import type { ImportFormat } from "@joe-links/schema";

/** The headers and JSON keys of each field, best first, without case, spaces or punctuation. */
const SYNONYMS = {
  name:
    "slug customlink customlinks custombitlinks shortpath shortcode golink golinks keyword shortname short shortcut " +
    "alias bitlink shortlink shorturl name linkname source key code from",
  url: "destinationurl longurl targeturl originalurl destination target long longlink url href redirectto to link address",
  fallback: "fallbackurl fallback",
  title: "title name label",
  description: "description notes note comment comments",
  tags: "tags tag labels categories category",
  visibility: "visibility access privacy",
  unlisted: "unlisted private isprivate hidden",
  protected: "password haspassword secure restricted protected confidential",
  public: "public ispublic",
  owners: "owners owner owneremail createdby creator author",
  sharedWith: "sharedwith",
  created: "createdat created datecreated creationdate createdon timestamp time date added dateadded",
  updated: "updatedat updated lastedit modified lastmodified lastupdated",
  clicks: "clicks totalclicks visits visitscount visitcount hits engagements",
  namespace: "namespace",
  domain: "domain",
  banned: "banned",
  expires: "expirein expiresat validuntil",
} as const;

export type Field = keyof typeof SYNONYMS;
export type Fields = Partial<Record<Field, string>>;

const FIELDS = Object.keys(SYNONYMS) as Field[];
/** A restriction counts in whichever column it stands. */
const FROM_EVERY_COLUMN: readonly Field[] = ["visibility", "unlisted", "protected", "public"];

export interface Layout {
  format: ImportFormat;
  /** The columns of each field, best first. */
  columns: Partial<Record<Field, number[]>>;
  labels: readonly string[];
  /** The labels of a spreadsheet's columns that mean nothing here. */
  unread: string[];
}

function formatOf(keys: readonly string[], isJson: boolean): ImportFormat {
  const has = (...wanted: string[]): boolean => wanted.every((key) => keys.includes(key));
  if (has("slug", "url", "fallbackurl", "createdat")) return "joe-links";
  if (has("short", "long") && (isJson || has("lastedit"))) return "golink";
  if (has("shortpath")) return "trotto";
  if (has("shortcode", "longurl")) return "shlink";
  const isYourlsExport = has("source", "target") && (has("hits") || keys.filter(Boolean).length === 2);
  if (isYourlsExport || has("keyword", "url", "timestamp")) return "yourls";
  if (has("address", "target")) return "kutt";
  if (has("bitlink") || has("customlink") || has("link", "longurl") || has("link", "destinationurl")) return "bitly";
  if (isJson && has("name", "url", "time")) return "kellegous";
  return isJson ? "json" : "spreadsheet";
}

/** Works out from a header, or from the keys of a JSON entry, which product wrote it and what each column holds. */
export function layoutOf(labels: readonly string[], isJson = false): Layout {
  const keys = labels.map((label) =>
    label
      .slice(0, 100)
      .normalize("NFKC")
      .toLowerCase()
      .replace(/\(.*\)|[^\p{L}\p{N}]/gu, ""),
  );
  const columns: Layout["columns"] = {};
  for (const field of FIELDS) {
    const found = SYNONYMS[field].split(" ").flatMap((word) => keys.flatMap((key, at) => (key === word ? at : [])));
    if (found.length > 0) columns[field] = found;
  }

  // "link", "address" and "url" hold the short link when another column is more plainly the target.
  const [target, ...otherAddresses] = columns.url ?? [];
  const shortLinks = otherAddresses.filter((at) => ["link", "address", "url"].includes(keys[at] ?? ""));
  if (target !== undefined) columns.url = [target];
  const format = formatOf(keys, isJson);
  const names =
    format === "bitly" || format === "kutt" || !columns.name ? [...(columns.name ?? []), ...shortLinks] : columns.name;
  // Kutt has both an address and a whole link, and the address is the name.
  if (format === "kutt") names.unshift(keys.indexOf("address"));
  // "name" is the title wherever something else names the link.
  const slugs = names.filter((at) => keys[at] !== "name");
  if (names.length > 0) columns.name = format === "bitly" ? slugs : names.slice(0, 1);
  if (columns.title) columns.title = columns.title.filter((at) => !columns.name?.includes(at));

  const read = new Set(Object.values(columns).flat());
  const unread = labels.filter((label, at) => !read.has(at) && label.trim() !== "");
  return {
    format,
    columns,
    labels,
    unread: format === "spreadsheet" ? unread.slice(0, 20).map((label) => label.trim().slice(0, 40)) : [],
  };
}

export function fieldsOf({ format, columns }: Layout, cells: readonly string[]): Fields {
  const fields: Fields = {};
  for (const field of Object.keys(columns) as Field[]) {
    const keepsBlanks = format === "joe-links" && (field === "title" || field === "description");
    const values = columns[field]?.map((at) => cells[at] ?? "").filter((value) => keepsBlanks || value.trim() !== "");
    if (values?.[0]) fields[field] = FROM_EVERY_COLUMN.includes(field) ? values.join("\n") : values[0];
  }
  return fields;
}
