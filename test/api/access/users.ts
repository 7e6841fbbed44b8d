import { type AccessRow, ADMIN, SIGNED_IN } from "../../support/access.ts";
import { addUser } from "../../support/rows.ts";

export const rows: AccessRow[] = [
  { route: "GET /users/me", allowed: SIGNED_IN, status: 200 },
  { route: "GET /admin/users", allowed: ADMIN, status: 200 },
  {
    route: "PUT /admin/users/{id}/role",
    allowed: ADMIN,
    status: 200,
    call: async ({ app }) => ({ path: `/admin/users/${(await addUser(app.sql)).id}/role`, json: { role: "admin" } }),
  },
  {
    route: "DELETE /admin/users/{id}",
    allowed: ADMIN,
    status: 204,
    call: async ({ app }) => ({ path: `/admin/users/${(await addUser(app.sql)).id}?link_action=delete` }),
  },
];
