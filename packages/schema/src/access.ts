export const VISIBILITIES = ["public", "private", "secure"] as const;
export type Visibility = (typeof VISIBILITIES)[number];

export const ROLES = ["user", "admin"] as const;
export type Role = (typeof ROLES)[number];

export const SESSION_COOKIE = "joe_session";
