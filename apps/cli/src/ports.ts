import { once } from "node:events";
import { type AddressInfo, createServer, type Server } from "node:net";
import { type Address, cannotListen } from "@joe-links/runtime";

/** Returns the port that `server` got. `setting` is named when the address can't be had. */
export async function listen(server: Server, address: Address, setting: string): Promise<number> {
  try {
    await once(server.listen({ host: address.host, port: address.port }), "listening");
  } catch (error) {
    throw cannotListen(error, address, setting);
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
