import { isClick } from "../clicks/audience.ts";
import type { Request } from "../http/messages.ts";

/** What the slower answers need from a request's headers, copied while those can still be read. */
export interface Visitor {
  cookies: string;
  isClick: boolean;
  isBrowser: boolean;
}

export function readVisitor(request: Request): Visitor {
  const isBrowser = request.header("accept").includes("text/html");
  return { cookies: request.header("cookie"), isClick: isClick(request), isBrowser };
}

export function cookieValue(cookies: string, name: string): string | undefined {
  const cookie = cookies.split(";").find((pair) => pair.trimStart().startsWith(`${name}=`));
  return cookie?.trim().slice(name.length + 1);
}
