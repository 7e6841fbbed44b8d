import { type AccessRow, ADMIN, SIGNED_IN } from "../../support/access.ts";

const keyword = (name: string) => ({ keyword: name, url_template: "https://example.com/{slug}" });

export const rows: AccessRow[] = [
  { route: "GET /keywords", allowed: SIGNED_IN, status: 200 },
  { route: "GET /keywords/templates", allowed: SIGNED_IN, status: 200 },
  { route: "GET /admin/keywords", allowed: ADMIN, status: 200 },
  {
    route: "POST /admin/keywords",
    allowed: ADMIN,
    status: 201,
    call: ({ freeName }) => ({ path: "/admin/keywords", json: keyword(freeName) }),
  },
  {
    route: "DELETE /admin/keywords/{id}",
    allowed: ADMIN,
    status: 204,
    async call({ app, users, freeName }) {
      const { body } = await app.api(users.admin, "POST", "/admin/keywords", keyword(freeName));
      return { path: `/admin/keywords/${body.id}` };
    },
  },
];
