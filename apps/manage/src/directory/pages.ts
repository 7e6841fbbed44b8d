import { z } from "zod";
import { popularLinks } from "../clicks/operations.ts";
import { findLinks, linkListQuery, tagOptions } from "../dashboard/link-list.ts";
import type { Routes } from "../routes.ts";
import { getProfile } from "../users/operations.ts";
import { publicNameOf } from "../web/format.ts";
import { readHtmx } from "../web/htmx.ts";
import { renderList } from "../web/lists.ts";
import { paths, type Query } from "../web/paths.ts";
import { render } from "../web/render.ts";

const config = { access: "public" } as const;
const querystring = linkListQuery.pick({ q: true, tag: true, sort: true, cursor: true });
const partial = "directory/views/list";

// These pages show everyone the same links, so they ask as a signed-out visitor.
export const directoryPages: Routes = (app, context) => {
  app.get(paths.home(), { config }, (request, reply) =>
    request.user ? reply.redirect(paths.dashboard()) : render(reply, "directory/views/landing"),
  );

  app.get(paths.directory(), { config, schema: { querystring } }, async (request, reply) => {
    const { query } = request;
    const [list, tags, popular] = await Promise.all([
      findLinks(context, null, query, { scope: "public", usualSort: "slug" }),
      readHtmx(request) ? [] : tagOptions(context, null, query.tag),
      readHtmx(request) ? [] : popularLinks(context, null, 6),
    ]);
    const views = { page: "directory/views/directory", partial, path: paths.directory };
    return renderList(reply, views, query, list, { title: "Directory", tags, popular });
  });

  const params = z.object({ handle: z.string() });
  app.get("/u/:handle", { config, schema: { params, querystring } }, async (request, reply) => {
    const { query } = request;
    const profile = await getProfile(context, request.params.handle);
    const list = await findLinks(context, null, query, { scope: "public", owner: profile.id, usualSort: "slug" });
    const path = (state: Query): string => paths.profile(profile.handle, state);
    const views = { page: "directory/views/profile", partial, path };
    return renderList(reply, views, query, list, { title: publicNameOf(profile), profile });
  });
};
