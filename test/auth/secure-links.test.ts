import { isManagementPath } from "@joe-links/schema";
import { afterAll, describe, expect, test } from "vitest";
import { startTestResolver } from "../support/resolver.ts";
import { addLink, addUser } from "../support/rows.ts";
import { Visitor } from "../support/sign-in.ts";
import { startSignInApp } from "../support/sign-in-app.ts";

const baseUrl = "http://go.example.test";
const PATH = "/payroll/2026/q%2F1?tab=a%26b&x=1";
const TARGET = "https://example.com/payroll/2026/q%2F1?tab=a%26b&x=1";

describe.each([
  { layout: "one host", appUrl: undefined },
  { layout: "the app on its own host", appUrl: "http://links.example.test" },
])("with $layout", async ({ appUrl }) => {
  const app = await startSignInApp({ baseUrl, appUrl });
  const { sql } = app;
  const owner = await addUser(sql, "Owner", "admin");
  const linkId = await addLink(sql, owner, { slug: "payroll", visibility: "secure" });
  const resolver = await startTestResolver(app.dsn, { baseUrl, appUrl });
  afterAll(async () => {
    await resolver.stop();
    await app.stop();
  });

  const proxy = (path: string): number => (!appUrl && isManagementPath(path) ? app.port : resolver.port);
  const newVisitor = (): Visitor =>
    new Visitor({ go: proxy, "go.example.test": proxy, "links.example.test": app.port });
  const appOrigin = appUrl ?? baseUrl;

  /** Someone who has access to the link and has not signed in yet. Returns their id. */
  async function invite(subject: string): Promise<string> {
    const email = `${subject}@example.com`;
    app.provider.people.set(subject, { email });
    const [{ id }] = await sql<[{ id: string }]>`insert into users (email) values (${email}) returning id`;
    await sql`insert into link_shares (link_id, user_id) values (${linkId}, ${id})`;
    return id;
  }

  async function signedIn(subject: string): Promise<Visitor> {
    const visitor = newVisitor();
    await visitor.signIn(`${appOrigin}/auth/login`, subject);
    expect((await visitor.open(baseUrl + PATH)).location).toBe(TARGET);
    return visitor;
  }

  test.each(["go", "go.example.test"])(
    "%s leads through sign-in to the target, and then straight there",
    async (host) => {
      const subject = host.replaceAll(".", "-");
      await invite(subject);
      const visitor = newVisitor();
      const callback = await visitor.pick(await visitor.open(`http://${host}${PATH}`), subject);
      expect((await visitor.open(callback)).location).toBe(TARGET);

      visitor.trail.length = 0;
      expect((await visitor.open(`http://${host}${PATH}`)).location).toBe(TARGET);
      expect(visitor.trail.join()).not.toContain(app.provider.oidc.issuer);
    },
  );

  test("someone without access ends on a 403 that reveals no target", async () => {
    const visitor = newVisitor();
    const answer = await visitor.open(await visitor.pick(await visitor.open(`http://go${PATH}`), "carol"));
    expect(answer.status).toBe(403);
    expect(answer.text).not.toContain("example.com/payroll");
  });

  test("a browser that refuses our cookies is told so, and does not go round again", async () => {
    await invite("cookieless");
    const refusing = newVisitor();
    refusing.acceptsCookies = false;
    const { location = "" } = await refusing.open(`http://go${PATH}`, { stopAt: /code_challenge/ });
    const atProvider = newVisitor();
    const answer = await refusing.open(await atProvider.pick(await atProvider.open(location), "cookieless"));
    expect(answer).toMatchObject({ status: 400, text: expect.stringContaining("cookies") });
  });

  test("a revoked share counts on the next request", async () => {
    const id = await invite("revoked");
    const visitor = await signedIn("revoked");
    await app.api(owner, "DELETE", `/links/${linkId}/shares/${id}`);
    expect((await visitor.open(baseUrl + PATH)).status).toBe(403);
  });

  test("a demotion counts on the next request", async () => {
    const visitor = await signedIn("alice");
    const [alice] = await sql`select id from users where subject = 'alice'`;
    await app.api(owner, "PUT", `/admin/users/${alice?.id}/role`, { role: "user" });
    expect((await visitor.open(baseUrl + PATH)).status).toBe(403);
  });

  test("a logout counts on the next request, also for a copy of the cookie", async () => {
    await invite("leaving");
    const visitor = await signedIn("leaving");
    const { cookie } = visitor;
    await visitor.send(`${appOrigin}/auth/logout`, { method: "POST" });
    expect((await visitor.open(baseUrl + PATH)).text).toContain("Choose an account");
    expect(await resolver.follow(PATH, { cookie })).toContain("/auth/login");
  });

  test("a deleted user is signed out on the next request", async () => {
    const id = await invite("deleted");
    const visitor = await signedIn("deleted");
    await app.api(owner, "DELETE", `/admin/users/${id}?link_action=delete`);
    expect((await visitor.open(baseUrl + PATH)).text).toContain("Choose an account");
  });

  if (!appUrl) return;

  test("a ticket is good once, for its own path, for a minute, and while its session lasts", async () => {
    await invite("ticketed");
    const visitor = await signedIn("ticketed");
    const ticketUrl = async (): Promise<string> =>
      (await visitor.open(baseUrl + PATH, { stopAt: /ticket=/ })).location ?? "";
    const isRefused = async (url: string): Promise<void> => {
      const { status, location } = await newVisitor().send(url);
      expect([status >= 400, location]).toEqual([true, undefined]);
    };

    const spent = await ticketUrl();
    expect((await visitor.send(spent)).location).toBe(TARGET);
    await isRefused(spent);
    await isRefused((await ticketUrl()).replace("2026", "2027"));
    const late = await ticketUrl();
    await sql`update session_tickets set expires_at = expires_at - interval '1 minute'`;
    await isRefused(late);
    const orphaned = await ticketUrl();
    await visitor.send(`${appOrigin}/auth/logout`, { method: "POST" });
    await isRefused(orphaned);
    expect(visitor.cookiesFor(new URL(baseUrl))).toBe("");
  });
});
