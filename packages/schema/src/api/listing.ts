export const PAGE_SIZE = { default: 50, max: 200 } as const;

/** Each is ascending; with a "-" in front it is descending. */
const SORT_KEYS = ["slug", "title", "created", "updated", "clicks", "relevance"] as const;
export type SortKey = (typeof SORT_KEYS)[number];
export type LinkSort = SortKey | `-${SortKey}`;
export const LINK_SORTS: readonly LinkSort[] = SORT_KEYS.flatMap((key) => [key, `-${key}` as const]);

/** The most links that one bulk action takes. */
export const BULK_LIMIT = 1000;
