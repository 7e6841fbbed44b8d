import { decodeLeniently } from "./encoding.ts";

const ALREADY_NORMAL = /^[a-z0-9-]*$/;
const SENTENCE_PUNCTUATION = ".,;:!?)]}>'\"’”»…";

/** The slug that a name in a path asks for: `On_Call).` gives `on-call`. The result need not be a valid slug. */
export function normalizeName(name: string): string {
  if (ALREADY_NORMAL.test(name)) return name;
  const text = decodeLeniently(name).toLowerCase();
  let end = text.length;
  while (end > 0 && SENTENCE_PUNCTUATION.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end).replace(/[_.]/g, "-");
}

/** The form in which names are compared when none matches exactly. */
export function withoutHyphens(name: string): string {
  return name.replaceAll("-", "");
}
