import type { FastifyReply } from "fastify";
import { z } from "zod";
import { caller } from "../caller.ts";
import { getLink } from "../links/operations.ts";
import type { Routes } from "../routes.ts";
import { announce, goTo } from "../web/flash.ts";
import { formError } from "../web/form-errors.ts";
import { nameOf } from "../web/format.ts";
import { readHtmx } from "../web/htmx.ts";
import { idParams, linkUserParams, textField } from "../web/input.ts";
import { paths } from "../web/paths.ts";
import { render, type ViewData } from "../web/render.ts";
import { addOwner, makePrimaryOwner, removeOwner } from "./operations.ts";

const body = z.object({ email: textField });
const oneOwner = { schema: { params: linkUserParams } };

export const ownersPages: Routes = (app, context) => {
  async function showOwners(reply: FastifyReply, id: string, data?: ViewData): Promise<FastifyReply> {
    const link = await getLink(context, caller(reply.request), id);
    return render(reply, "owners/views/owners", { link, ...data });
  }

  function done(reply: FastifyReply, id: string, message: string): Promise<FastifyReply> | FastifyReply {
    return readHtmx(reply.request)
      ? showOwners(announce(reply, message, true), id)
      : goTo(reply, paths.link(id), message);
  }

  app.post("/dashboard/links/:id/owners", { schema: { params: idParams, body } }, async (request, reply) => {
    const { id } = request.params;
    try {
      const owner = await addOwner(context, caller(request), id, request.body.email);
      return done(reply, id, `${nameOf(owner)} is now a co-owner.`);
    } catch (thrown) {
      if (!readHtmx(request)) throw thrown;
      return showOwners(reply, id, { ...request.body, error: formError(reply, thrown) });
    }
  });

  app.post("/dashboard/links/:id/owners/:uid/primary", oneOwner, async (request, reply) => {
    const { id, uid } = request.params;
    const owner = await makePrimaryOwner(context, caller(request), id, uid);
    return done(reply, id, `${nameOf(owner)} is now the primary owner.`);
  });

  app.delete("/dashboard/links/:id/owners/:uid", oneOwner, async (request, reply) => {
    const { id, uid } = request.params;
    const user = caller(request);
    await removeOwner(context, user, id, uid);
    if (uid.toLowerCase() === user.id) return goTo(reply, paths.dashboard(), "You no longer own that link.");
    return done(reply, id, "Removed the co-owner.");
  });
};
