import { adminPages } from "../admin/pages.ts";
import { adminLinksPages } from "../admin/pages-links.ts";
import { authRoutes } from "../auth/routes.ts";
import { dashboardPages } from "../dashboard/pages.ts";
import { bulkPages } from "../dashboard/pages-bulk.ts";
import { directoryPages } from "../directory/pages.ts";
import { docsPages } from "../docs/pages.ts";
import { exportsPages } from "../exports/pages.ts";
import { historyPages } from "../history/pages.ts";
import { importsPages } from "../imports/pages.ts";
import { keywordsPages } from "../keywords/pages.ts";
import { linksPages } from "../links/pages.ts";
import { linkFormPages } from "../links/pages-form.ts";
import { ownersPages } from "../owners/pages.ts";
import { mount, type Routes } from "../routes.ts";
import { setupPages } from "../setup/pages.ts";
import { sharesPages } from "../shares/pages.ts";
import { tagsPages } from "../tags/pages.ts";
import { tokensPages } from "../tokens/pages.ts";
import { usersPages } from "../users/pages.ts";
import { assetRoutes } from "./assets.ts";
import { showErrors, showMissingPages } from "./errors.ts";
import { acceptForms } from "./input.ts";
import { addViews } from "./render.ts";
import { addSecurityHeaders, refuseCrossSiteWrites } from "./security.ts";
import { requireSession } from "./session.ts";
import { themePages } from "./theme.ts";

const FEATURES: readonly Routes[] = [
  authRoutes,
  themePages,
  directoryPages,
  dashboardPages,
  linksPages,
  linkFormPages,
  bulkPages,
  ownersPages,
  sharesPages,
  tagsPages,
  usersPages,
  tokensPages,
  adminPages,
  adminLinksPages,
  keywordsPages,
  historyPages,
  importsPages,
  exportsPages,
  docsPages,
  setupPages,
];

const pageRoutes: Routes = async (app, context) => {
  app.addHook("onRequest", async (_request, reply) => {
    reply.header("cache-control", "no-store").header("vary", "HX-Request");
  });
  refuseCrossSiteWrites(app, context.settings);
  requireSession(app, context);
  await acceptForms(app);
  showMissingPages(app);
  for (const feature of FEATURES) mount(app, context, feature);
};

/** Everything that a browser asks for. Assets stand apart from the pages, so that they need no database. */
export const webRoutes: Routes = async (app, context) => {
  await addSecurityHeaders(app, context.settings);
  addViews(app, context);
  showErrors(app);
  mount(app, context, assetRoutes);
  mount(app, context, pageRoutes);
};
