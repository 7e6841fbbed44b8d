import { type AccessRow, ADMIN, EDITORS } from "../../support/access.ts";

export const rows: AccessRow[] = [
  { route: "GET /links/{id}/history", allowed: EDITORS, status: 200 },
  {
    route: "POST /links/{id}/history/{entry}/restore",
    allowed: EDITORS,
    status: 200,
    async call({ app, users, link }) {
      await app.api(users.owner, "PUT", `/links/${link.id}`, { title: "Changed" });
      const { body } = await app.api(users.owner, "GET", `/links/${link.id}/history`);
      return { path: `/links/${link.id}/history/${body.entries[0].id}/restore?version=before` };
    },
  },
  { route: "GET /admin/audit", allowed: ADMIN, status: 200 },
];
