import { SESSION_COOKIE } from "@joe-links/schema";
import { type Answer, type RequestOptions, request } from "./http.ts";

export interface Visit extends Answer {
  url: URL;
}

interface Cookie {
  host: string;
  path: string;
  name: string;
  value: string;
}

const MAX_REDIRECTS = 12;

/** A browser's cookies and redirects, without the browser. It only ever connects to loopback. */
export class Visitor {
  acceptsCookies = true;
  /** Every URL that was requested. */
  readonly trail: string[] = [];
  #cookies: Cookie[] = [];

  /** `hosts` gives the loopback port behind a name such as "go", or picks one by path as a proxy does. */
  constructor(private readonly hosts: Record<string, number | ((path: string) => number)> = {}) {}

  get session(): string {
    return this.#cookies.find(({ name }) => name === SESSION_COOKIE)?.value ?? "";
  }

  /** The Cookie header of the session, which `app.page` takes. */
  get cookie(): string {
    return `${SESSION_COOKIE}=${this.session}`;
  }

  cookiesFor({ hostname, pathname }: URL): string {
    const sent = this.#cookies.filter(({ host, path }) => host === hostname && pathname.startsWith(path));
    return sent.map(({ name, value }) => `${name}=${value}`).join("; ");
  }

  /** One request. */
  async send(address: string | URL, options: RequestOptions = {}): Promise<Visit> {
    const url = new URL(address);
    const port = this.#portOf(url);
    if (!port) throw new Error(`${url.host} is not a host of this test`);
    this.trail.push(url.href);
    const headers = { host: url.host, cookie: this.cookiesFor(url), ...options.headers };
    const answer = await request(port, url.pathname + url.search, { ...options, headers });
    if (this.acceptsCookies) for (const line of answer.headers["set-cookie"] ?? []) this.#keep(url, line);
    return { ...answer, url };
  }

  /** Follows redirects up to a page, one that leaves the test's hosts, or one to a URL that `stopAt` matches. */
  async open(address: string | URL, options: RequestOptions & { stopAt?: RegExp } = {}): Promise<Visit> {
    let visit = await this.send(address, options);
    for (let hops = 0; visit.location; hops++) {
      const next = new URL(visit.location, visit.url);
      if (!this.#portOf(next) || options.stopAt?.test(next.href)) break;
      if (hops === MAX_REDIRECTS) throw new Error(`redirect loop:\n${this.trail.join("\n")}`);
      visit = await this.send(next);
    }
    return visit;
  }

  /** Picks an account on the provider's page, or with null cancels. Returns the callback URL, not yet requested. */
  async pick(picker: Visit, subject: string | null): Promise<URL> {
    const action = subject ? `${picker.url}/${subject}` : picker.url;
    const { location, status, text } = await this.open(action, { method: "POST", stopAt: /\/auth\/callback/ });
    if (!location) throw new Error(`no account could be picked at ${picker.url}: ${status} ${text}`);
    return new URL(location);
  }

  /** Signs in from `address`, any URL that leads to the provider. Returns the callback's answer, not followed. */
  async signIn(address: string, subject: string): Promise<Visit> {
    return this.send(await this.pick(await this.open(address), subject));
  }

  #portOf({ hostname, port, pathname }: URL): number | undefined {
    const known = this.hosts[hostname];
    if (known) return typeof known === "number" ? known : known(pathname);
    return hostname === "127.0.0.1" || hostname === "localhost" ? Number(port) : undefined;
  }

  #keep({ hostname: host }: URL, line: string): void {
    const [, name = "", value = ""] = /^([^=]+)=([^;]*)/.exec(line) ?? [];
    const path = /; path=([^;]+)/i.exec(line)?.[1] ?? "/";
    this.#cookies = this.#cookies.filter((old) => old.host !== host || old.path !== path || old.name !== name);
    if (!/expires=Thu, 01 Jan 1970/i.test(line)) this.#cookies.push({ host, path, name, value });
  }
}

/** Signs in at the app on `origin` through its provider, as "alice", "bob" or "carol" for instance. */
export async function signIn(origin: string, subject: string): Promise<Visitor> {
  const visitor = new Visitor();
  const { status, text } = await visitor.signIn(`${origin}/auth/login`, subject);
  if (status !== 302) throw new Error(`signing in as ${subject} gave ${status}: ${text}`);
  return visitor;
}
