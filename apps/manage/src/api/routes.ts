import type { FastifyRequest } from "fastify";
import { clicksApi } from "../clicks/api.ts";
import { docsApi } from "../docs/api.ts";
import { exportsApi } from "../exports/api.ts";
import { historyApi } from "../history/api.ts";
import { importsApi } from "../imports/api.ts";
import { jobsApi } from "../jobs/api.ts";
import { keywordsApi } from "../keywords/api.ts";
import { linksApi } from "../links/api.ts";
import { ownersApi } from "../owners/api.ts";
import { Refusal } from "../refusal.ts";
import { mount, type Routes } from "../routes.ts";
import { sharesApi } from "../shares/api.ts";
import { tagsApi } from "../tags/api.ts";
import { tokensApi } from "../tokens/api.ts";
import { usersApi } from "../users/api.ts";
import { requireToken } from "./authentication.ts";
import { readBodiesAsJson } from "./json-body.ts";
import { API_PREFIX, describeRoutes } from "./openapi.ts";
import { sendError } from "./responses.ts";
import { swaggerUiRoutes } from "./swagger-ui.ts";

const FEATURES: readonly Routes[] = [
  linksApi,
  ownersApi,
  sharesApi,
  historyApi,
  clicksApi,
  tagsApi,
  keywordsApi,
  tokensApi,
  usersApi,
  jobsApi,
  importsApi,
  exportsApi,
  docsApi,
];

function noSuchRoute(request: FastifyRequest): never {
  throw new Refusal("NOT_FOUND", `there is no route ${request.method} ${request.url.split("?")[0]}; see /api/docs/`);
}

const version1: Routes = async (app, context) => {
  await requireToken(app, context);
  app.addHook("onRequest", async (request) => {
    if (request.url.includes("%00")) throw new Refusal("BAD_REQUEST", "the URL must not contain a NUL character");
  });
  app.setNotFoundHandler(noSuchRoute);
  for (const feature of FEATURES) mount(app, context, feature);
};

export const apiRoutes: Routes = async (app, context) => {
  app.setErrorHandler(sendError);
  readBodiesAsJson(app);
  await describeRoutes(app);
  mount(app, context, version1, API_PREFIX);
  mount(app, context, swaggerUiRoutes);
  mount(app, context, (unversioned) => void unversioned.setNotFoundHandler(noSuchRoute), "/api");
};
