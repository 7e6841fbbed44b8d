import type { Request } from "../http/messages.ts";

// Lists of "all bots" also name curl and HTTP libraries, whose requests are real uses of a link.
const CRAWLER_OR_PREVIEW =
  /(?<!cu)bot\b|bot[-_/]|crawl|spider|slurp|archiver|preview|unfurl|embedly|iframely|externalhit|externalagent|whatsapp\/|slack-imgproxy|googleother|google-(?:pagerenderer|inspectiontool|read-aloud)|googleimageproxy|mastodon\/|synapse|microsoft office existence discovery/i;

const LONGEST_AGENT = 256;
const AGENTS_PER_LENGTH = 12;

/** Recent verdicts, by the length of the user agent: comparing a few long strings is quicker than hashing one. */
const recent = Array.from({ length: LONGEST_AGENT + 1 }, (): { userAgent: string; verdict: boolean }[] => []);

function isCrawlerOrPreview(userAgent: string): boolean {
  const known = recent[userAgent.length] ?? [];
  for (const entry of known) if (entry.userAgent === userAgent) return entry.verdict;
  const verdict = CRAWLER_OR_PREVIEW.test(userAgent);
  if (known.push({ userAgent, verdict }) > AGENTS_PER_LENGTH) known.shift();
  return verdict;
}

/** Browsers send `Sec-Purpose` only over HTTPS, so on plain http://go/ the older headers still matter. */
function isPrefetch(request: Request): boolean {
  const purpose =
    request.header("sec-purpose") ||
    request.header("purpose") ||
    request.header("x-purpose") ||
    request.header("x-moz");
  return purpose !== "" && /prefetch|prerender|preview/i.test(purpose);
}

/** Whether a person or a script means to go there, as opposed to a HEAD, a prefetch, a crawler or a chat preview. */
export function isClick(request: Request): boolean {
  return request.method === "GET" && !isCrawlerOrPreview(request.header("user-agent")) && !isPrefetch(request);
}
