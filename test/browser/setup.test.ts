import { afterAll, expect, test } from "vitest";
import { startTestApp } from "../support/app.ts";
import { expectAccessible, launchBrowser, openPage } from "../support/browser.ts";
import { addUser } from "../support/rows.ts";

const [app, browser] = await Promise.all([startTestApp({ shortKeyword: "to" }), launchBrowser()]);
afterAll(() => Promise.all([browser.close(), app.stop()]));
const user = await addUser(app.sql);

test.each([
  ["Chrome", "Mozilla/5.0 Chrome/140.0 Safari/537.36", `${app.origin}/-/go?q=%s`],
  ["Edge", "Mozilla/5.0 Chrome/140.0 Safari/537.36 Edg/140.0", "edge://extensions"],
  ["Firefox", "Mozilla/5.0 Gecko/20100101 Firefox/140.0", "browser.fixup.domainwhitelist.to"],
  ["Safari", "Mozilla/5.0 Version/18.0 Safari/605.1.15", "http://to/"],
])("%s is shown its own steps, with this installation's values to copy", async (name, agent, value) => {
  const { text } = await app.page(user, "GET", "/dashboard/setup", undefined, { "user-agent": agent });
  expect(text).toContain(`aria-current="page">${name}</a>`);
  expect(text).toContain(`data-copy="${value}"`);
});

test("the company's steps name this server", async () => {
  const page = await openPage(browser, { baseURL: app.origin, user });
  await page.goto("/dashboard/setup");
  await expectAccessible(page);
  await page.getByRole("link", { name: "Company" }).click();
  await page.getByText("to.corp.example. IN A 127.0.0.1").waitFor();
  await expectAccessible(page);
});

test("the bookmarklet opens the new-link form for the page that it is pressed on", async () => {
  const page = await openPage(browser, { baseURL: app.origin, user });
  await page.goto("/dashboard/setup");
  const bookmarklet = (await page.locator("[data-bookmarklet]").getAttribute("href")) ?? "";
  await page.goto("/-/healthz?a=1&b=2#top");
  await page.evaluate('document.title = "Q&A"');
  const [form] = await Promise.all([page.waitForEvent("popup"), page.evaluate(bookmarklet.replace("javascript:", ""))]);
  expect(await form.locator("[name=url]").inputValue()).toBe(page.url());
  expect(await form.locator("[name=title]").inputValue()).toBe("Q&A");
});
