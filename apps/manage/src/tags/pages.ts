import { TagParams } from "@joe-links/schema";
import { z } from "zod";
import { caller } from "../caller.ts";
import type { Routes } from "../routes.ts";
import { count } from "../web/format.ts";
import { textField } from "../web/input.ts";
import { listQuery, renderList } from "../web/lists.ts";
import { paths } from "../web/paths.ts";
import { render } from "../web/render.ts";
import { tagSlug } from "./names.ts";
import { getTag, listTags, suggestTags } from "./operations.ts";
import { joinTags, splitTags } from "./pages-field.ts";

const VIEWS = { page: "tags/views/tags", partial: "tags/views/list", path: paths.tags };

export const tagsPages: Routes = (app, context) => {
  app.get(paths.tags(), { schema: { querystring: listQuery } }, async (request, reply) => {
    const list = await listTags(context, caller(request), { ...request.query, sort: "-links", limit: 60 });
    return renderList(reply, VIEWS, request.query, list, { title: "Tags" });
  });

  app.get("/dashboard/tags/:slug", { schema: { params: TagParams } }, async (request, reply) => {
    const { slug } = await getTag(context, caller(request), request.params.slug);
    return reply.redirect(paths.dashboard({ show: "all", tag: slug }));
  });

  app.get(paths.suggestTags(), { schema: { querystring: z.object({ tags: textField }) } }, async (request, reply) => {
    const { tags } = request.query;
    const lastStarts = tags.lastIndexOf(",") + 1;
    const [earlier, typing] = [splitTags(tags.slice(0, lastStarts)), tags.slice(lastStarts).trim()];
    const found = typing ? await suggestTags(context, caller(request), typing) : [];
    const choices = found
      .filter(({ slug }) => !earlier.some((name) => tagSlug(name) === slug))
      .map((tag) => ({
        value: [...earlier, joinTags([tag]), ""].join(", "),
        label: tag.name,
        note: count(tag.linkCount, "link"),
      }));
    return render(reply, "web/views/options", { label: "Tags in use", choices });
  });
};
