import { once } from "node:events";
import { type AddressInfo, createServer, type Server } from "node:net";
import { type Address, errorCode, reason, StartupError } from "@joe-links/runtime";

const CAUSES: Record<string, string> = {
  EADDRINUSE: "the port is already in use",
  EACCES: "this user may not open that port",
  EADDRNOTAVAIL: "this machine doesn't have that address",
};

/** Words a failure to get `address`, which `setting` chose. Any other error stays as it is. */
export function explainListening(error: unknown, { host, port }: Address, setting: string): unknown {
  const call = error instanceof Error && "syscall" in error && error.syscall;
  if (call !== "listen" && call !== "getaddrinfo") return error;
  const cause = CAUSES[errorCode(error) ?? ""] ?? reason(error);
  return new StartupError(`Can't listen on ${host ?? ""}:${port}: ${cause}. Set ${setting} to another address.`);
}

/** Returns the port that `server` got. `setting` is named when the address can't be had. */
export async function listen(server: Server, address: Address, setting: string): Promise<number> {
  try {
    await once(server.listen({ host: address.host, port: address.port }), "listening");
  } catch (error) {
    throw explainListening(error, address, setting);
  }
  return (server.address() as AddressInfo).port;
}

/** Checks that nothing listens on `address`, which workers that share a port wouldn't notice, and settles port 0. */
export async function claimAddress(address: Address): Promise<Address> {
  const server = createServer((socket) => socket.destroy());
  const port = await listen(server, address, "JOE_HTTP_ADDR");
  await once(server.close(), "close");
  return { host: address.host, port };
}

export function isPortFree(address: Address): Promise<boolean> {
  return claimAddress(address).then(
    () => true,
    () => false,
  );
}
