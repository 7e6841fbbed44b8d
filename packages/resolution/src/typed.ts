import { decodeLeniently, encodeUnprintable, percentEncode } from "@joe-links/schema";

/**
 * The path and query for what someone typed, with or without `go/` in front. After a name and a space comes free
 * text, in which `?` and `%` mean themselves; anything else reads as it would in the address bar.
 */
export function typedPath(typed: string, shortKeyword: string): string {
  const trimmed = typed.trim();
  const prefix = `${shortKeyword}/`.toLowerCase();
  const text = trimmed.slice(trimmed.toLowerCase().startsWith(prefix) ? prefix.length : 0).replace(/^[/\\]+/, "");
  const literal = /^[^/?]*\s/.test(text) ? /[%?#]/g : /#/g;
  return `/${encodeUnprintable(text.replace(/\s+/g, " ").replace(literal, percentEncode))}`;
}

/** What was typed, from the terms in `/query/<terms>`. Some browsers write spaces there as `+`. */
export function queryTerms(terms: string): string {
  const plusIsSpace = /^[^/%+]+\+./.test(terms);
  return decodeLeniently(plusIsSpace ? terms.replaceAll("+", " ") : terms);
}
