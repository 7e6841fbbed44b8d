// The most that uWebSockets.js can do: the same 302 for every request, with the headers that the resolver sends.
import { loadUws } from "../../apps/resolver/src/http/uws-module.ts";

const uws = loadUws();
if (!uws) throw new Error(`The constant server needs uWebSockets.js, which doesn't load on Node ${process.version}.`);

const [port, location = ""] = process.argv.slice(2);
uws
  .App()
  .get("/*", (response) => {
    response.writeStatus("302 Found").writeHeader("Location", location).writeHeader("Cache-Control", "no-store").end();
  })
  .listen("127.0.0.1", Number(port), (socket) => {
    if (!socket) process.exit(1);
  });
