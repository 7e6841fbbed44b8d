import { randomUUID } from "node:crypto";
import { afterAll, expect, test } from "vitest";
import { startTestApp } from "../support/app.ts";
import { request } from "../support/http.ts";
import { addUser } from "../support/rows.ts";

const app = await startTestApp();
afterAll(app.stop);
const [ann, admin] = [await addUser(app.sql), await addUser(app.sql, "Root", "admin")];

function send(line: string, body?: string | Uint8Array, type: string | null = "application/json") {
  const [method, path = ""] = line.split(" ");
  const headers = { authorization: `Bearer ${admin.token}`, ...(type !== null && { "content-type": type }) };
  return request(app.port, path, { method, headers, body });
}

test.each([
  ["GET /api/v1/nothing", undefined, 404, "NOT_FOUND", "no route"],
  ["GET /api/v1", undefined, 404, "NOT_FOUND", "no route"],
  ["GET /api/v2/links", undefined, 404, "NOT_FOUND", "no route"],
  ["PATCH /api/v1/links", "{}", 404, "NOT_FOUND", "PATCH"],
  ["GET /api/v1/links/nonsense", undefined, 404, "NOT_FOUND", "link not found"],
  [`DELETE /api/v1/links/${randomUUID()}`, undefined, 404, "NOT_FOUND", "link not found"],
  ["DELETE /api/v1/tokens/1", undefined, 404, "NOT_FOUND", "token not found"],
  ["DELETE /api/v1/admin/keywords/1", undefined, 404, "NOT_FOUND", "keyword not found"],
  ["PUT /api/v1/admin/users/1/role", '{"role":"user"}', 404, "NOT_FOUND", "user not found"],
  ["GET /api/v1/links/%zz", undefined, 400, "BAD_REQUEST", "url"],
  [`GET /api/v1/links/${"a".repeat(2000)}`, undefined, 400, "BAD_REQUEST", "length"],
  ["GET /api/v1/links?q=a%00b", undefined, 400, "BAD_REQUEST", "NUL"],
  ["GET /api/v1/tags/%00/links", undefined, 400, "BAD_REQUEST", "NUL"],
  ["GET /api/v1/links?q=a&q=b", undefined, 400, "BAD_REQUEST", "q:"],
  ["GET /api/v1/links?visibility=hidden", undefined, 400, "INVALID_VISIBILITY", "visibility"],
  ["POST /api/v1/links", "", 400, "BAD_REQUEST", "request body"],
  ["POST /api/v1/links", '{"slug":', 400, "BAD_REQUEST", "not valid JSON"],
  ["POST /api/v1/links", "[]", 400, "BAD_REQUEST", "expected object"],
  ["POST /api/v1/links", "[".repeat(50_000) + "]".repeat(50_000), 400, "BAD_REQUEST", "nested"],
  ["POST /api/v1/tokens", Buffer.from('{"name":"café"}', "latin1"), 400, "BAD_REQUEST", "UTF-8"],
  ["POST /api/v1/tokens", '{"name":"a\\u0000"}', 400, "BAD_REQUEST", "name must not contain a NUL"],
  ["POST /api/v1/tokens", `{"name":"${"a".repeat(2 ** 20)}"}`, 413, "PAYLOAD_TOO_LARGE", "1 MB"],
])("failure %# has the one error shape", async (line, body, status, code, cause) => {
  const answer = await send(line, body);
  expect([answer.status, answer.body]).toEqual([status, { code, error: expect.stringContaining(cause) }]);
});

test("an unknown route needs a token too", async () => {
  expect((await app.api(null, "GET", "/nothing")).body).toEqual({ error: "unauthorized", code: "UNAUTHORIZED" });
});

test("an escaped spelling of an admin path is still for admins only", async () => {
  expect((await app.api(ann, "GET", "/%61dmin/keywords")).status).toBe(403);
});

test.each([
  ["the form type that curl gives it", '{"name":"a=b&c"}', "application/x-www-form-urlencoded"],
  ["no type", '{"name":"a=b&c"}', null],
  ["a byte-order mark", '\ufeff{"name":"a=b&c"}\r\n', "application/json; charset=utf-8"],
])("JSON is read with %s", async (_name, body, type) => {
  expect((await send("POST /api/v1/tokens", body, type)).body.name).toBe("a=b&c");
});

test("without the database, a valid token gets 503 and not 401", async () => {
  await app.context.sql.end();
  const { status, body } = await app.api(ann, "GET", "/users/me");
  expect([status, body.code]).toEqual([503, "UNAVAILABLE"]);
});
