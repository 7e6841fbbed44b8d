/** First path segments that belong to the management app and so can't be slugs. */
export const RESERVED_PREFIXES: readonly string[] = ["auth", "static", "dashboard", "admin", "api", "links", "u"];

const MANAGEMENT_PATH = new RegExp(`^/(?:(?:${RESERVED_PREFIXES.join("|")})(?:[/?]|$)|\\?|$)`);

/** Whether a request path, with or without its query, is the management app's: `/` or a whole reserved segment. */
export function isManagementPath(path: string): boolean {
  return MANAGEMENT_PATH.test(path);
}
