import { slugify } from "@joe-links/schema";
import { z } from "zod";
import { caller } from "../caller.ts";
import { popularLinks } from "../clicks/operations.ts";
import { slugUnavailability } from "../links/operations.ts";
import type { Routes } from "../routes.ts";
import { readHtmx } from "../web/htmx.ts";
import { renderList } from "../web/lists.ts";
import type { NavigationItem } from "../web/navigation.ts";
import { paths } from "../web/paths.ts";
import { choice, columnSorts, findLinks, linkListQuery, tagOptions } from "./link-list.ts";

const VIEWS = { page: "dashboard/views/dashboard", partial: "dashboard/views/update", path: paths.dashboard };
const NEWCOMER_MS = 14 * 86_400_000;

const querystring = z.object({ show: choice(["shared", "all"]), ...linkListQuery.shape });

function tabsFor(query: z.infer<typeof querystring>): NavigationItem[] {
  const tabs = [
    { label: "My links", show: undefined },
    { label: "Shared with me", show: "shared" },
    { label: "All links", show: "all" },
  ];
  const { show: shown, cursor: _cursor, ...kept } = query;
  return tabs.map(({ label, show }) => ({ label, href: paths.dashboard({ show, ...kept }), current: show === shown }));
}

export const dashboardPages: Routes = (app, context) => {
  app.get(paths.dashboard(), { schema: { querystring } }, async (request, reply) => {
    const { query } = request;
    const user = caller(request);
    const [list, tags, popular] = await Promise.all([
      findLinks(context, user, query, { scope: query.show ?? "mine", usualSort: "updated" }),
      readHtmx(request) ? [] : tagOptions(context, user, query.tag),
      readHtmx(request) ? [] : popularLinks(context, user, 6),
    ]);
    const wanted = list.items.length === 0 && slugify(query.q ?? "");
    return renderList(reply, VIEWS, query, list, {
      title: "Links",
      tags,
      popular,
      tabs: tabsFor(query),
      sorts: columnSorts(paths.dashboard, query, "updated"),
      freeSlug: wanted && !(await slugUnavailability(context, wanted)) && wanted,
      isNewcomer: Date.now() - user.createdAt.getTime() < NEWCOMER_MS,
    });
  });
};
