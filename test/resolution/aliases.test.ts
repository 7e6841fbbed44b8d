import { type AliasSource, aliasProblem, type LinkRule, previewDraft } from "@joe-links/resolution";
import { aliasName } from "@joe-links/schema";
import { expect, test } from "vitest";

const link = (slug: string, url: string): LinkRule => ({ slug, url, fallbackUrl: null, visibility: "public" });

function source(...saved: LinkRule[]): AliasSource {
  return {
    candidates: async () => saved,
    keyword: async (name) => (name === "code" ? "https://code.example.com/{slug}" : null),
    aliasesOf: async (slugs) => saved.filter(({ url }) => slugs.includes(aliasName(url) ?? "")).map(({ slug }) => slug),
  };
}

/** Aliases from s<from> to s<to>, each leading to the next. */
function chain(from: number, to: number): LinkRule[] {
  return Array.from({ length: to - from }, (_, at) => link(`s${from + at}`, `/s${from + at + 1}`));
}

test.each([
  ["to itself", link("a", "/A/x"), []],
  ["to itself without hyphens", link("a-b", "/ab"), []],
  ["through another link", link("a", "/b"), [link("a", "https://example.com/"), link("b", "/a?x")]],
  ["through a name that a keyword shares, with no rest", link("a", "/code"), [link("code", "/a")]],
])("a cycle %s is refused", async (_, draft, saved) => {
  expect(await aliasProblem(draft, source(...saved))).toContain("cycle");
});

test("an alias may lead to a keyword, or to a link that doesn't exist yet", async () => {
  expect(await aliasProblem(link("code", "/code/acme"), source())).toBeNull();
  expect(await aliasProblem(link("a", "/later"), source())).toBeNull();
});

test.each([0, 4, 7])("a chain may have eight aliases but not nine, when the draft is number %i in it", async (at) => {
  const draft = link(`s${at}`, `/s${at + 1}`);
  expect(await aliasProblem(draft, source(...chain(0, at), ...chain(at + 1, 8)))).toBeNull();
  expect(await aliasProblem(draft, source(...chain(0, at), ...chain(at + 1, 9)))).toContain("more than 8");
});

test.each([
  ["https://example.com/$a/$b", "x/y z", { location: "https://example.com/x/y%20z" }],
  ["https://example.com/$a/$b", " x y", { location: "https://example.com/x/y" }],
  ["https://example.com/$a/$b", "x", { kind: "missing-values", variables: ["a", "b"], values: ["x"] }],
  ["/saved", "x?y=1", { location: "https://saved.example.com/x?y=1" }],
  ["/code/acme", "site", { location: "https://code.example.com/acme/site" }],
  ["/absent", "", { kind: "not-found", name: "absent" }],
])("a draft of %s with the rest %j is previewed", async (url, rest, outcome) => {
  const saved = source(link("saved", "https://saved.example.com/"));
  expect(await previewDraft(link("draft", url), rest, saved)).toMatchObject(outcome);
  expect(await previewDraft(link("", url), rest, saved)).toMatchObject(outcome);
});
