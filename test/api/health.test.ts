import { afterAll, expect, test } from "vitest";
import { startTestApp } from "../support/app.ts";

const app = await startTestApp();
afterAll(app.stop);

test.each(["/-/healthz", "/-/readyz"])("%s answers without credentials", async (path) => {
  expect((await app.page(null, "GET", path)).status).toBe(200);
});
