import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { SESSION_COOKIE } from "@joe-links/schema";
import type { AxeResults } from "axe-core";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { findProgram, requireProgram } from "./programs.ts";

const USUAL_BROWSERS = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
];

const DISABLED_FEATURES = [
  // The browser's own interface, which even a headless one prepares for every window: most of the cost of a test.
  ...["WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "WebUIOmniboxFullPopup", "InitialWebUI", "WebUIReloadButton"],
  ...["PreloadTopChromeWebUI", "SpareRendererForSitePerProcess"],
  // This list replaces Playwright's, so it repeats those that would go online or change a navigation.
  ...[
    "AimEnabled",
    "LensOverlay",
    "MediaRouter",
    "NetworkTimeServiceQuerying",
    "OptimizationHints",
    "PreconnectToSearch",
  ],
  ...["HttpsUpgrades", "HttpsFirstBalancedModeAutoEnable", "PaintHolding", "DestroyProfileOnBrowserClose"],
];

/** Names under .test, and `go`, lead to loopback and count as plain HTTP. No other name resolves. */
export const BROWSER_ARGS: string[] = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--disable-gpu",
  `--disable-features=${DISABLED_FEATURES}`,
  "--no-proxy-server",
  "--host-resolver-rules=MAP *.test 127.0.0.1, MAP go 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
];

/** The browser that JOE_TEST_BROWSER names, or one that is installed, or else Debian's, which is installed now. */
export function browserPath(): string {
  return (
    process.env.JOE_TEST_BROWSER ??
    findProgram(...USUAL_BROWSERS, chromium.executablePath()) ??
    requireProgram("chromium", "chromium")
  );
}

export function launchBrowser(): Promise<Browser> {
  return chromium.launch({ executablePath: browserPath(), args: BROWSER_ARGS });
}

export interface PageOptions extends BrowserContextOptions {
  /** The origin that `page.goto("/path")` is relative to. */
  baseURL: string;
  /** Starts signed in as this user. */
  user?: { session: string };
  /** Problems that the test causes on purpose. */
  expected?: RegExp;
}

/** A page with cookies of its own, for one test, which fails if the page logs an error or misses a file. */
export async function openPage(browser: Browser, { user, expected, ...options }: PageOptions): Promise<Page> {
  const context = await browser.newContext({ reducedMotion: "reduce", ...options });
  context.setDefaultTimeout(20_000);
  if (user) await context.addCookies([{ name: SESSION_COOKIE, value: user.session, url: options.baseURL }]);

  const problems: string[] = [];
  context.on("weberror", (error) => problems.push(String(error.error())));
  context.on("console", (message) => {
    // Chromium logs every refusal as an error, a form's too. Responses are judged below.
    const isStatus = message.text().includes("the server responded with a status of");
    // htmx logs a request that a newer one took the place of. One that failed also logs htmx:sendError.
    const isSuperseded = /^htmx:(sendAbort|afterRequest)/.test(message.text());
    if (message.type() === "error" && !isStatus && !isSuperseded) problems.push(message.text());
  });
  context.on("response", (response) => {
    const mayBeRefused = ["document", "xhr", "fetch", "other"].includes(response.request().resourceType());
    if (response.status() >= (mayBeRefused ? 500 : 400)) problems.push(`${response.status()} ${response.url()}`);
  });
  onTestFinished(async () => {
    await context.close();
    expect(problems.filter((problem) => !expected?.test(problem))).toEqual([]);
  });
  return context.newPage();
}

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/** Fails on serious and critical axe findings in what the page shows now, in the light theme and in the dark. */
export async function expectAccessible(page: Page): Promise<void> {
  if (!(await page.evaluate("'axe' in window"))) await page.evaluate(AXE);
  // Only colours differ between the themes.
  const runs = { dark: { runOnly: ["color-contrast", "link-in-text-block"] }, light: {} };
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    const options = JSON.stringify({ ...runs[colorScheme], resultTypes: ["violations"], preload: false });
    const violations = await page.evaluate<AxeResults["violations"]>(`axe.run(${options}).then((r) => r.violations)`);
    const findings = violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`));
    expect(findings, `${page.url()} in the ${colorScheme} theme`).toEqual([]);
  }
}
