// The usual way to build this: a web framework, and one query for each request.
import Fastify from "fastify";
import postgres from "postgres";

const [port, dsn = ""] = process.argv.slice(2);
const sql = postgres(dsn);

await Fastify()
  .get<{ Params: { slug: string } }>("/:slug", async (request, reply) => {
    const [link] = await sql<{ url: string }[]>`select url from links where slug = ${request.params.slug}::text`;
    return link ? reply.header("cache-control", "no-store").redirect(link.url) : reply.code(404).send();
  })
  .listen({ host: "127.0.0.1", port: Number(port) });
