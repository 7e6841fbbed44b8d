/** The host that people type. The download from a server has that server's own short keyword here. */
export const KEYWORD: string = chrome.runtime.getManifest().omnibox?.keyword ?? "go";

/** The origin saved on the options page, or else the one that the download came with. It may be empty. */
export async function configuredServer(): Promise<string> {
  const { server } = await chrome.storage.local.get<{ server?: string }>("server");
  if (server) return server;
  const defaults: { server: string } = await (await fetch(chrome.runtime.getURL("defaults.json"))).json();
  return defaults.server;
}

/** The origin in what someone typed. Throws an error whose message is for them. */
export function parseServer(typed: string): string {
  const text = typed.trim();
  const url = URL.parse(text.includes("://") ? text : `https://${text}`);
  if (!url || !["http:", "https:"].includes(url.protocol)) {
    throw new Error("Enter a web address, such as https://go.example.com.");
  }
  if (url.href !== `${url.origin}/`) throw new Error(`Enter the server alone, with no path: ${url.origin}`);
  return url.origin;
}

/** Makes the browser send `go/…` to `server`. The rule outlives the service worker and the browser. */
export async function redirectTo(server: string): Promise<void> {
  // A server that is itself called `go` is reached by DNS, and a rule would send it round in a circle.
  const isNeeded = server !== "" && new URL(server).host !== KEYWORD;
  const rule: chrome.declarativeNetRequest.Rule = {
    id: 1,
    condition: { regexFilter: `^https?://${KEYWORD}/(.*)`, resourceTypes: ["main_frame"] },
    action: { type: "redirect", redirect: { regexSubstitution: `${server}/\\1` } },
  };
  await chrome.declarativeNetRequest.updateDynamicRules({ removeRuleIds: [rule.id], addRules: isNeeded ? [rule] : [] });
}

/**
 * The address bar takes `go/jira` for a search until the host `go` is in the history.
 * One visit puts it there, and shows that the extension works.
 */
export async function teachAddressBar(): Promise<void> {
  await chrome.tabs.create({ url: `http://${KEYWORD}/` });
}
