import { caller } from "../caller.ts";
import { missedNames } from "../clicks/operations.ts";
import { listJobs } from "../jobs/operations.ts";
import type { Routes } from "../routes.ts";
import { getTotals } from "../users/operations.ts";
import { paths } from "../web/paths.ts";
import { render } from "../web/render.ts";

export const adminPages: Routes = (app, context) => {
  app.get(paths.admin(), async (request, reply) => {
    const admin = caller(request);
    const [totals, missing, jobs] = await Promise.all([
      getTotals(context, admin),
      missedNames(context, admin),
      listJobs(context, admin),
    ]);
    return render(reply, "admin/views/overview", { title: "Admin", totals, missing, jobs });
  });
};
