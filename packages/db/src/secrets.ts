import { createHash, randomBytes } from "node:crypto";

/** 256 random bits, safe in a cookie or a URL. */
export function newSecret(): string {
  return randomBytes(32).toString("base64url");
}

/** The only form in which sessions, tickets and API tokens are stored. */
export function hashSecret(secret: string): string {
  return createHash("sha256").update(secret).digest("hex");
}
