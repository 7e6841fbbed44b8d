import { type AccessRow, ADMIN, EDITORS, SIGNED_IN } from "../../support/access.ts";

export const rows: AccessRow[] = [
  { route: "GET /links", allowed: SIGNED_IN, status: 200 },
  { route: "GET /admin/links", allowed: ADMIN, status: 200 },
  {
    route: "POST /links",
    allowed: SIGNED_IN,
    status: 201,
    call: ({ freeName }) => ({ path: "/links", json: { slug: freeName, url: "https://example.com/" } }),
  },
  {
    route: "POST /links/bulk",
    allowed: EDITORS,
    status: 200,
    call: ({ link }) => ({ path: "/links/bulk", json: { action: "visibility", ids: [link.id], visibility: "public" } }),
  },
  { route: "GET /links/{id}", allowed: EDITORS, status: 200 },
  {
    route: "PUT /links/{id}",
    allowed: EDITORS,
    status: 200,
    call: ({ link }) => ({ path: `/links/${link.id}`, json: { visibility: "public" } }),
  },
  { route: "DELETE /links/{id}", allowed: EDITORS, status: 204 },
];
