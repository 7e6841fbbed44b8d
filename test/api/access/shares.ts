import { type AccessRow, EDITORS } from "../../support/access.ts";

export const rows: AccessRow[] = [
  { route: "GET /links/{id}/shares", allowed: EDITORS, status: 200 },
  {
    route: "POST /links/{id}/shares",
    allowed: EDITORS,
    status: 201,
    call: ({ link, users }) => ({ path: `/links/${link.id}/shares`, json: { email: users.stranger.email } }),
  },
  {
    route: "DELETE /links/{id}/shares/{uid}",
    allowed: EDITORS,
    status: 204,
    call: ({ link, users }) => ({ path: `/links/${link.id}/shares/${users["shared-with"].id}` }),
  },
];
