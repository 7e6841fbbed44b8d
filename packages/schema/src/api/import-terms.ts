/** What a file can be recognised as, and how to call it. */
export const IMPORT_FORMAT_NAMES = {
  "joe-links": "joe-links export",
  spreadsheet: "spreadsheet",
  json: "JSON",
  golink: "Tailscale golink export",
  trotto: "Trotto export",
  shlink: "Shlink export",
  yourls: "YOURLS export",
  kutt: "Kutt export",
  bitly: "Bitly export",
  kellegous: "kellegous/go export",
  bookmarks: "browser bookmarks",
} as const;
export type ImportFormat = keyof typeof IMPORT_FORMAT_NAMES;
export const IMPORT_FORMATS = Object.keys(IMPORT_FORMAT_NAMES) as readonly ImportFormat[];

export const IMPORT_STATES = ["reading", "ready", "importing", "done", "failed"] as const;
export type ImportState = (typeof IMPORT_STATES)[number];

/** Every row gets exactly one. `renamed` is created under another name; `merged` became part of another row's link. */
export const IMPORT_OUTCOMES = ["created", "renamed", "updated", "merged", "skipped", "refused"] as const;
export type ImportOutcome = (typeof IMPORT_OUTCOMES)[number];

export const DATE_ORDERS = ["dmy", "mdy"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const EXPORT_FORMATS = ["csv", "jsonl"] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];
