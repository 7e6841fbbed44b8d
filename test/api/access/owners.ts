import { type AccessRow, EDITORS } from "../../support/access.ts";

export const rows: AccessRow[] = [
  { route: "GET /links/{id}/owners", allowed: EDITORS, status: 200 },
  {
    route: "POST /links/{id}/owners",
    allowed: EDITORS,
    status: 201,
    call: ({ link, users }) => ({ path: `/links/${link.id}/owners`, json: { email: users.stranger.email } }),
  },
  {
    route: "DELETE /links/{id}/owners/{uid}",
    allowed: EDITORS,
    status: 204,
    call: ({ link, users }) => ({ path: `/links/${link.id}/owners/${users["co-owner"].id}` }),
  },
  {
    route: "PUT /links/{id}/owners/{uid}/primary",
    allowed: ["owner", "admin"],
    status: 200,
    call: ({ link, users }) => ({ path: `/links/${link.id}/owners/${users["co-owner"].id}/primary` }),
  },
];
