import type { FastifyReply } from "fastify";
import { readHtmx, writeHtmx } from "./htmx.ts";

const FLASH_COOKIE = "joe_flash";
// Keeps the cookie well under the 4 KB that browsers accept.
const LONGEST_MESSAGE = 400;

/** Sends the browser to another page, whether htmx asked or not. That page shows `message` as a toast. */
export function goTo(reply: FastifyReply, path: string, message?: string): FastifyReply {
  if (message) {
    const value = Buffer.from(message.slice(0, LONGEST_MESSAGE)).toString("base64url");
    reply.setCookie(FLASH_COOKIE, value, { path: "/", httpOnly: true, sameSite: "lax", maxAge: 60 });
  }
  return readHtmx(reply.request) ? writeHtmx(reply, { redirect: path }).send() : reply.redirect(path, 303);
}

/** The message left by `goTo`, once. */
export function takeFlash(reply: FastifyReply): string | undefined {
  const value = reply.request.cookies[FLASH_COOKIE];
  if (!value) return undefined;
  reply.clearCookie(FLASH_COOKIE, { path: "/" });
  return Buffer.from(value, "base64url").toString();
}
