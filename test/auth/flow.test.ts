import { hashSecret } from "@joe-links/db";
import { describe, expect, test } from "vitest";
import { Visitor } from "../support/sign-in.ts";
import { LOGIN, ORIGIN, startInstallation } from "./installation.ts";

const app = await startInstallation();
const sessions = (): Promise<unknown[]> => app.sql`select from sessions`;
const PAGE = `${ORIGIN}/dashboard/links/new`;

async function signedIn(): Promise<Visitor> {
  const visitor = app.visitor();
  await visitor.signIn(LOGIN, "bob");
  return visitor;
}

describe("signing in", () => {
  test("a protected page leads to the provider with a state, a nonce and a PKCE challenge", async () => {
    const { location = "" } = await app.visitor().open(PAGE, { stopAt: /code_challenge/ });
    expect(Object.fromEntries(new URL(location).searchParams)).toEqual({
      client_id: "joe-links",
      response_type: "code",
      redirect_uri: `${ORIGIN}/auth/callback`,
      scope: "openid profile email",
      code_challenge_method: "S256",
      code_challenge: expect.stringMatching(/^.{43}$/),
      state: expect.stringMatching(/^.{43}$/),
      nonce: expect.stringMatching(/^.{43}$/),
    });
  });

  test("it ends on the page that was asked for", async () => {
    const visitor = app.visitor();
    expect((await visitor.signIn(`${PAGE}?q=a%26b`, "bob")).location).toBe("/dashboard/links/new?q=a%26b");
    expect((await visitor.send(PAGE)).status).toBe(200);
  });

  test("it can start on one app and end on another", async () => {
    const ports = { "links.test": app.port };
    const visitor = new Visitor(ports);
    const callback = await visitor.pick(await visitor.open(LOGIN), "bob");
    ports["links.test"] = (await app.another()).port;
    expect((await visitor.send(callback)).location).toBe("/dashboard");
  });

  test("two tabs sign in at once, and each ends where it began", async () => {
    const visitor = app.visitor();
    const pickers = await Promise.all(["/one", "/two"].map((path) => visitor.open(`${LOGIN}?return_url=${path}`)));
    const callbacks = await Promise.all(pickers.map((picker) => visitor.pick(picker, "bob")));
    const answers = await Promise.all(callbacks.map((callback) => visitor.send(callback)));
    expect(answers.map(({ location }) => location)).toEqual([`${ORIGIN}/one`, `${ORIGIN}/two`]);
    expect(await app.sql`select from users`).toHaveLength(1);
  });

  test("abandoned attempts don't pile up in the browser", async () => {
    const visitor = app.visitor();
    for (let count = 0; count < 30; count++) await visitor.send(LOGIN);
    expect(visitor.cookiesFor(new URL(LOGIN)).split("; ")).toHaveLength(20);
    expect((await visitor.signIn(LOGIN, "bob")).status).toBe(302);
  });

  test("it works behind a proxy that replaces the Host header", async () => {
    const visitor = app.visitor();
    const internal = { headers: { host: "app.internal:8082" } };
    const moved = await visitor.send(LOGIN, internal);
    const toProvider = await visitor.send(moved.location ?? "", internal);
    const callback = await visitor.pick(await visitor.open(toProvider.location ?? ""), "bob");
    expect((await visitor.send(callback, internal)).location).toBe("/dashboard");
  });

  test("it moves to HTTPS before it sets a cookie that needs it", async () => {
    const secure = await app.another({ redirectUrl: "https://links.test/auth/callback" });
    const { location, headers } = await secure.visitor().send(LOGIN);
    expect([location, headers["set-cookie"]]).toEqual([
      expect.stringMatching(/^https:\/\/links.test\/auth\/login/),
      undefined,
    ]);
  });

  test("it hands a ticket to a resolver on another origin, also without JOE_APP_URL", async () => {
    const visitor = (await app.another({}, { baseUrl: "http://go" })).visitor();
    const { location } = await visitor.signIn(`${LOGIN}?return_url=/payroll`, "bob");
    expect(location).toMatch(/^http:\/\/go\/-\/follow\?ticket=.+&path=%2Fpayroll$/);
  });

  test("cancelling says so, and starts neither a session nor another round", async () => {
    const visitor = app.visitor();
    const answer = await visitor.send(await visitor.pick(await visitor.open(LOGIN), null));
    expect(answer).toMatchObject({ status: 401, location: undefined, text: expect.stringContaining("cancelled") });
    expect(await sessions()).toEqual([]);
  });

  test("without the settings it names them", async () => {
    const answer = await (await app.another({}, { oidc: undefined })).visitor().send(LOGIN);
    expect(answer).toMatchObject({ status: 503, text: expect.stringContaining("JOE_OIDC_ISSUER") });
  });
});

describe("a callback with a bad state gets 400 and no session", () => {
  test.each(["", "wrong", "%00", "A".repeat(43)])("state=%s", async (state) => {
    const visitor = app.visitor();
    const callback = await visitor.pick(await visitor.open(LOGIN), "bob");
    expect((await visitor.send(callback.href.replace(/state=[^&]+/, `state=${state}`))).status).toBe(400);
    expect(await sessions()).toEqual([]);
  });

  test("in another browser, which leaves the attempt good for its own", async () => {
    const visitor = app.visitor();
    const callback = await visitor.pick(await visitor.open(LOGIN), "bob");
    const cookie = visitor.cookiesFor(callback).replace(/=[^;]+/g, "=guess");
    expect((await app.visitor().send(callback)).status).toBe(400);
    expect((await app.visitor().send(callback, { headers: { cookie } })).status).toBe(400);
    expect(await sessions()).toEqual([]);
    expect((await visitor.send(callback)).status).toBe(302);
  });

  test("for the second time", async () => {
    const visitor = app.visitor();
    const callback = await visitor.pick(await visitor.open(LOGIN), "bob");
    const cookie = visitor.cookiesFor(callback);
    await visitor.send(callback);
    expect((await visitor.send(callback, { headers: { cookie } })).status).toBe(400);
    expect(await sessions()).toHaveLength(1);
  });

  test("too late", async () => {
    const visitor = app.visitor();
    const callback = await visitor.pick(await visitor.open(LOGIN), "bob");
    await app.sql`update sign_in_attempts set expires_at = now()`;
    expect((await visitor.send(callback)).status).toBe(400);
    expect(await sessions()).toEqual([]);
  });
});

test.each(["return_url", "redirect"])("%s is followed only to a local path", async (name) => {
  const visitor = await signedIn();
  const cases = {
    "/admin/users?q=a%20b": "/admin/users?q=a%20b",
    "/wiki/A%2Fb?x=1&y=2": `${ORIGIN}/wiki/A%2Fb?x=1&y=2`,
    "/wiki/é ü": `${ORIGIN}/wiki/%C3%A9%20%C3%BC`,
    "/author": `${ORIGIN}/author`,
    "https://example.com/": "/dashboard",
    "//example.com": "/dashboard",
    "/\\example.com": "/dashboard",
    "/\t/example.com": "/dashboard",
    "@example.com": "/dashboard",
    "javascript:alert(1)": "/dashboard",
    "/a\r\nset-cookie: a=b": "/dashboard",
    "/auth/logout": "/dashboard",
    "": "/dashboard",
  };
  for (const [given, expected] of Object.entries(cases)) {
    expect((await visitor.send(`${LOGIN}?${name}=${encodeURIComponent(given)}`)).location, given).toBe(expected);
  }
});

describe("a session", () => {
  test("is stored hashed, and its cookie is Secure, HttpOnly and as long-lived as it is", async () => {
    const visitor = (await app.another({}, { insecureCookies: false, sessionLifetimeMs: 720 * 3_600_000 })).visitor();
    const { headers } = await visitor.signIn(LOGIN, "bob");
    const cookie = headers["set-cookie"]?.find((line) => line.startsWith("joe_session="));
    expect(cookie?.split("; ").slice(1).sort()).toEqual([
      "HttpOnly",
      "Max-Age=2592000",
      "Path=/",
      "SameSite=Lax",
      "Secure",
    ]);
    await visitor.send(PAGE);
    expect(
      await app.sql`select token_hash, extract(epoch from expires_at - created_at)::int as seconds from sessions`,
    ).toEqual([{ tokenHash: hashSecret(visitor.session), seconds: 2_592_000 }]);
  });

  test("counts for nothing once it has expired", async () => {
    const visitor = await signedIn();
    await app.sql`update sessions set expires_at = now()`;
    expect((await visitor.send(PAGE)).location).toMatch(/^\/auth\/login\?redirect=/);
  });

  test("is replaced by the next sign-in of its browser", async () => {
    const visitor = app.visitor();
    const picker = await visitor.open(LOGIN);
    await visitor.signIn(LOGIN, "bob");
    await visitor.send(await visitor.pick(picker, "carol"));
    expect(await app.sql`select token_hash from sessions`).toEqual([{ tokenHash: hashSecret(visitor.session) }]);
  });

  test("ends with a logout from a form, on a page that needs none", async () => {
    const visitor = await signedIn();
    const form = { "content-type": "application/x-www-form-urlencoded" };
    const landing = await visitor.open(`${ORIGIN}/auth/logout`, { method: "POST", headers: form, body: "" });
    expect([landing.url.href, landing.status, visitor.session]).toEqual([`${ORIGIN}/`, 200, ""]);
    expect(await sessions()).toEqual([]);
  });

  test("ends with a logout from htmx, which is told to leave the page", async () => {
    const answer = await app.page(await signedIn(), "POST", "/auth/logout", {}, { "hx-request": "true" });
    expect(answer.headers["hx-redirect"]).toBe("/");
    expect(await sessions()).toEqual([]);
  });

  test("is not ended by a GET or by another site", async () => {
    const visitor = await signedIn();
    await app.page(visitor, "GET", "/auth/logout");
    expect((await app.page(visitor, "POST", "/auth/logout", {}, { "sec-fetch-site": "cross-site" })).status).toBe(403);
    expect(await sessions()).toHaveLength(1);
  });
});

test("only unfinished sign-ins count against an address, and people with a session still pass", async () => {
  const behindProxy = await app.another({}, { trustedProxies: ["127.0.0.1/32"] });
  const colleague = behindProxy.visitor();
  await colleague.signIn(LOGIN, "bob");

  const starts = await Promise.all(
    Array.from({ length: 30 }, async () => {
      const statuses: number[] = [];
      while (statuses.length < 10) statuses.push((await behindProxy.visitor().send(LOGIN)).status);
      return statuses;
    }),
  );
  expect(new Set(starts.flat())).toEqual(new Set([302]));
  const refused = await behindProxy.visitor().send(LOGIN);
  expect(refused).toMatchObject({ status: 429, text: expect.stringContaining("300") });
  expect(Number(refused.headers["retry-after"])).toBeGreaterThan(0);

  expect((await colleague.send(`${LOGIN}?return_url=/payroll`)).location).toBe(`${ORIGIN}/payroll`);
  const elsewhere = { headers: { "x-forwarded-for": "192.0.2.7" } };
  expect((await behindProxy.visitor().send(LOGIN, elsewhere)).status).toBe(302);
});
