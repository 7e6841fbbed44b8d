import { configuredServer, redirectTo, teachAddressBar } from "./server.ts";

type Disposition = `${chrome.omnibox.OnInputEnteredDisposition}`;

async function open(path: string, disposition: Disposition): Promise<void> {
  const server = await configuredServer();
  if (!server) return chrome.runtime.openOptionsPage();
  const url = server + path;
  if (disposition === "currentTab") await chrome.tabs.update({ url });
  else await chrome.tabs.create({ url, active: disposition === "newForegroundTab" });
}

chrome.runtime.onInstalled.addListener(async ({ reason }): Promise<void> => {
  const server = await configuredServer();
  await redirectTo(server);
  if (reason === "install") await (server ? teachAddressBar() : chrome.runtime.openOptionsPage());
});

chrome.omnibox.setDefaultSuggestion({ description: "Open the short link <match>%s</match>" });
chrome.omnibox.onInputEntered.addListener((text, disposition): void => {
  void open(`/-/go?${new URLSearchParams({ q: text })}`, disposition);
});

// The click itself grants `activeTab`, which is what makes the tab's address and title readable.
chrome.action.onClicked.addListener(({ url = "", title = "" }): void => {
  const page = /^https?:/.test(url) ? `?${new URLSearchParams({ url, title })}` : "";
  void open(`/dashboard/links/new${page}`, "newForegroundTab");
});
