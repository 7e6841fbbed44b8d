import { clicksApi } from "../clicks/api.ts";
import { docsApi } from "../docs/api.ts";
import { exportsApi } from "../exports/api.ts";
import { historyApi } from "../history/api.ts";
import { importsApi } from "../imports/api.ts";
import { mount, type Routes } from "../routes.ts";

const FEATURES: readonly Routes[] = [clicksApi, historyApi, importsApi, exportsApi, docsApi];

const version1: Routes = (app, context) => {
  for (const feature of FEATURES) mount(app, context, feature);
};

export const apiRoutes: Routes = (app, context) => {
  mount(app, context, version1, "/api/v1");
};
