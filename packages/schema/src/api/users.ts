import { z } from "zod";
import { ROLES } from "../access.ts";
import { Id, NextCursor, PageQuery, SearchText, Timestamp } from "./envelope.ts";

export const UserResponse = z
  .object({
    id: Id,
    email: z.string(),
    display_name: z.string(),
    role: z.enum(ROLES),
    pending: z.boolean().describe("True until the first sign-in"),
    link_count: z.number().optional().describe("Links owned or co-owned; only on admin routes"),
    created_at: Timestamp,
  })
  .meta({ id: "UserResponse" });
export type UserResponse = z.infer<typeof UserResponse>;

export const UserListResponse = z
  .object({ users: z.array(UserResponse), next_cursor: NextCursor })
  .meta({ id: "UserListResponse" });

export const UserListQuery = z.object({ q: SearchText.describe("Part of the name or email"), ...PageQuery.shape });

export const UpdateRoleRequest = z.object({ role: z.enum(ROLES) }).meta({ id: "UpdateRoleRequest" });

export const DeleteUserQuery = z.object({
  link_action: z
    .enum(["reassign", "delete"], { error: 'a choice is required: "reassign" or "delete"' })
    .describe("`reassign` gives the user's links to you. `delete` deletes those that have no other owner."),
});
export type LinkAction = z.infer<typeof DeleteUserQuery>["link_action"];
