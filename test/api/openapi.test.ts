import { readFileSync } from "node:fs";
import { installedPath } from "@joe-links/runtime";
import type { OpenAPIV3 } from "openapi-types";
import { afterAll, expect, test } from "vitest";
import { parse } from "yaml";
import { startTestApp } from "../support/app.ts";
import { registeredApiRoutes } from "../support/routes.ts";

const app = await startTestApp();
afterAll(app.stop);

const served = await app.page(null, "GET", "/api/docs/swagger.json");
const document: OpenAPIV3.Document = served.body;
const schemas = document.components?.schemas ?? {};
const operations = Object.entries(document.paths).flatMap(([path, methods]) =>
  Object.entries(methods as Record<string, OpenAPIV3.OperationObject>).map(([method, operation]) => ({
    route: `${method.toUpperCase()} ${path}`,
    ...operation,
  })),
);

test("the document is OpenAPI 3.0, needs no credentials, and says where the API is and how to sign in", () => {
  expect(document).toMatchObject({
    openapi: expect.stringMatching(/^3\.0\./),
    info: { title: "joe-links API", version: "1.0", description: expect.any(String) },
    servers: [{ url: "/api/v1" }],
    components: { securitySchemes: { BearerToken: { type: "apiKey", in: "header", name: "Authorization" } } },
  });
});

test.each([
  ["swagger.json", JSON.parse],
  ["swagger.yaml", parse],
])("docs/swagger/%s is fresh", (file, read) => {
  const committed = read(readFileSync(installedPath("docs/swagger", file), "utf8"));
  expect(committed, `docs/swagger/${file} is stale: run \`npm run openapi\` and commit the result`).toEqual(document);
});

test("every route is in it, with a summary, a tag, its security, its parameters and its errors", async () => {
  expect(operations.map(({ route }) => route).sort()).toEqual(await registeredApiRoutes(app));
  const error = { content: { "application/json": { schema: { $ref: "#/components/schemas/ErrorResponse" } } } };
  for (const operation of operations) {
    expect(operation, operation.route).toMatchObject({
      summary: expect.any(String),
      tags: [expect.any(String)],
      security: [{ BearerToken: [] }],
      responses: { 401: error, 500: error },
    });
    for (const [, name] of operation.route.matchAll(/\{(\w+)\}/g)) {
      expect(operation.parameters).toContainEqual(expect.objectContaining({ in: "path", name, required: true }));
    }
  }
});

test("it has the named schemas, and every reference leads to one", () => {
  const named = `CreateLinkRequest UpdateLinkRequest LinkResponse LinkListResponse CreateTokenRequest TokenResponse
    TokenListResponse UpdateRoleRequest UserResponse UserListResponse TagResponse TagListResponse ErrorResponse
    AddOwnerRequest OwnerResponse`.split(/\s+/);
  const referenced = [...served.text.matchAll(/"\$ref":"(.*?)"/g)].map(([, ref]) => ref);
  expect(Object.keys(schemas)).toEqual(expect.arrayContaining(named));
  expect(new Set(referenced)).toEqual(new Set(Object.keys(schemas).map((name) => `#/components/schemas/${name}`)));
  expect(schemas.CreateLinkRequest).toMatchObject({ required: ["slug", "url"] });
  expect(schemas.LinkResponse).toMatchObject({ properties: { fallback_url: { type: "string", nullable: true } } });
});

test.each(["/api/docs/", "/api/docs"])(
  "Swagger UI at %s needs no credentials and loads only our own files",
  async (path) => {
    const page = await app.page(null, "GET", path);
    expect([page.status, page.headers["content-type"]]).toEqual([200, "text/html; charset=utf-8"]);
    const assets = [...page.text.matchAll(/(?:src|href)="(.*?)"/g)].map(
      ([, url = ""]) => new URL(url, app.origin + path),
    );
    expect(assets.map(({ pathname }) => pathname)).toContain("/api/docs/static/swagger-ui-bundle.js");
    for (const { origin, pathname } of assets) {
      expect([origin, (await app.page(null, "HEAD", pathname)).status], pathname).toEqual([app.origin, 200]);
    }
  },
);
