import type { Request } from "../http/messages.ts";

// Lists of "all bots" also name curl and HTTP libraries, whose requests are real uses of a link.
const CRAWLER_OR_PREVIEW =
  /(?<!cu)bot\b|bot[-_/]|crawl|spider|slurp|archiver|preview|unfurl|embedly|iframely|externalhit|externalagent|whatsapp\/|slack-imgproxy|googleother|google-(?:pagerenderer|inspectiontool|read-aloud)|googleimageproxy|mastodon\/|synapse|microsoft office existence discovery/i;

const MOST_AGENTS = 2000;
const LONGEST_AGENT = 512;
const verdicts = new Map<string, boolean>();

function isCrawlerOrPreview(userAgent: string): boolean {
  let verdict = verdicts.get(userAgent);
  if (verdict === undefined) {
    verdict = CRAWLER_OR_PREVIEW.test(userAgent);
    if (verdicts.size === MOST_AGENTS) verdicts.clear();
    if (userAgent.length <= LONGEST_AGENT) verdicts.set(userAgent, verdict);
  }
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
