import type { Exchange } from "@joe-links/runtime";
import { LOGO_SVG, PALETTES, type Palette, THEME_COOKIE } from "@joe-links/theme";

const colours = (palette: Palette): string =>
  `--ground:${palette["base-200"]};--card:${palette["base-100"]};--line:${palette["base-300"]};` +
  `--ink:${palette["base-content"]};--muted:${palette.muted};--link:${palette.primary}`;

/** It needs no stylesheet, because the app that serves those is the one that is away. */
function unavailablePage(theme: string): string {
  return `<!doctype html>
<html lang="en" data-theme="${theme}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1">
<title>Back in a moment · joe-links</title>
<style>
:root{${colours(PALETTES.light)}}
:root[data-theme=dark]{${colours(PALETTES.dark)}}
@media(prefers-color-scheme:dark){:root:not([data-theme=light]){${colours(PALETTES.dark)}}}
*{box-sizing:border-box;margin:0}
body{min-height:100vh;display:grid;place-items:center;padding:1rem;background:var(--ground);color:var(--ink);
  font:1rem/1.5 Overpass,system-ui,sans-serif}
main{display:grid;gap:.75rem;max-width:28rem;padding:2rem;background:var(--card);border:1px solid var(--line);
  border-top:.35rem solid ${PALETTES.light.accent};border-radius:1rem}
svg{width:2.5rem}h1{font-size:1.5rem}p{color:var(--muted)}a{color:var(--link);font-weight:600}
</style>
<main>${LOGO_SVG}<h1>Back in a moment</h1>
<p>The dashboard is unavailable while it restarts. Short links still work.</p>
<a href="">Try again</a></main>
</html>`;
}

function answer(exchange: Exchange, status: number, type: string, body: string): void {
  exchange.body.resume();
  exchange
    .respond(status, [
      ["content-type", `${type}; charset=utf-8`],
      ["content-length", String(Buffer.byteLength(body))],
      ["cache-control", "no-store"],
      ...(status === 503 ? [["retry-after", "2"] as const] : []),
    ])
    .on("error", () => {})
    .end(exchange.method === "HEAD" ? undefined : body);
}

export function answerUnavailable(exchange: Exchange): void {
  const cookies = exchange.headers.find(([name]) => name === "cookie")?.[1] ?? "";
  if (exchange.url.startsWith("/api/")) {
    const error = "The management app is unavailable while it restarts. Try again in a moment.";
    answer(exchange, 503, "application/json", JSON.stringify({ error, code: "UNAVAILABLE" }));
  } else {
    const theme = ["light", "dark"].find((name) => cookies.includes(`${THEME_COOKIE}=${name}`));
    answer(exchange, 503, "text/html", unavailablePage(theme ?? ""));
  }
}

export function answerBadRequest(exchange: Exchange): void {
  answer(exchange, 400, "text/plain", "The request has characters that HTTP doesn't allow.\n");
}
