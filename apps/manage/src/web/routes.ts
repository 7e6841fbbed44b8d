import { adminPages } from "../admin/pages.ts";
import { authRoutes } from "../auth/routes.ts";
import { clicksPages } from "../clicks/pages.ts";
import { directoryPages } from "../directory/pages.ts";
import { docsPages } from "../docs/pages.ts";
import { exportsPages } from "../exports/pages.ts";
import { historyPages } from "../history/pages.ts";
import { importsPages } from "../imports/pages.ts";
import { mount, type Routes } from "../routes.ts";
import { setupPages } from "../setup/pages.ts";
import { tokensPages } from "../tokens/pages.ts";

const FEATURES: readonly Routes[] = [
  authRoutes,
  directoryPages,
  tokensPages,
  adminPages,
  clicksPages,
  historyPages,
  importsPages,
  exportsPages,
  docsPages,
  setupPages,
];

export const webRoutes: Routes = (app, context) => {
  for (const feature of FEATURES) mount(app, context, feature);
};
