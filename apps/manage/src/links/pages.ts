import { renderSVG } from "uqr";
import { caller } from "../caller.ts";
import { linkStats } from "../clicks/operations.ts";
import { drawChart } from "../clicks/pages-chart.ts";
import { historyView } from "../history/pages.ts";
import type { Routes } from "../routes.ts";
import { listShares } from "../shares/operations.ts";
import { finish } from "../web/flash.ts";
import { isLookingAt } from "../web/htmx.ts";
import { idParams } from "../web/input.ts";
import { paths } from "../web/paths.ts";
import { render } from "../web/render.ts";
import { listAliases } from "./aliases.ts";
import { deleteLink, getLink } from "./operations.ts";

const byId = { schema: { params: idParams } };

export const linksPages: Routes = (app, context) => {
  const { shortKeyword, baseUrl } = context.settings;

  app.get("/dashboard/links/:id", byId, async (request, reply) => {
    const user = caller(request);
    const link = await getLink(context, user, request.params.id);
    const [shares, aliases, stats, history] = await Promise.all([
      listShares(context, user, link.id),
      listAliases(context, user, link.slug),
      linkStats(context, user, link.id),
      historyView(context, user, link),
    ]);
    const title = `${shortKeyword}/${link.slug}`;
    return render(reply, "links/views/link", {
      title,
      link,
      shares,
      aliases,
      stats,
      chart: drawChart(stats.daily),
      history,
    });
  });

  app.get("/dashboard/links/:id/qr.svg", byId, async (request, reply) => {
    const link = await getLink(context, caller(request), request.params.id);
    return reply.type("image/svg+xml").send(renderSVG(`${baseUrl}/${link.slug}`, { ecc: "M", border: 4 }));
  });

  for (const { folder, list, item } of [
    { folder: "/dashboard/links", list: paths.dashboard(), item: paths.link },
    { folder: "/admin/links", list: paths.adminLinks(), item: paths.adminLink },
  ]) {
    app.get(`${folder}/:id/confirm-delete`, byId, async (request, reply) => {
      const link = await getLink(context, caller(request), request.params.id);
      return render(reply, "links/views/confirm-delete", {
        title: "Delete a link",
        link,
        aliases: await listAliases(context, caller(request), link.slug),
        action: item(link.id),
        back: list,
        hasRow: isLookingAt(request, list),
      });
    });

    app.delete(`${folder}/:id`, byId, async (request, reply) => {
      const link = await getLink(context, caller(request), request.params.id);
      await deleteLink(context, caller(request), link.id);
      return finish(reply, `Deleted ${shortKeyword}/${link.slug}.`, list);
    });
  }
};
