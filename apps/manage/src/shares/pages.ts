import type { FastifyReply } from "fastify";
import { z } from "zod";
import { caller } from "../caller.ts";
import type { Routes } from "../routes.ts";
import { announce, goTo } from "../web/flash.ts";
import { formError } from "../web/form-errors.ts";
import { nameOf } from "../web/format.ts";
import { readHtmx } from "../web/htmx.ts";
import { idParams, linkUserParams, textField } from "../web/input.ts";
import { paths } from "../web/paths.ts";
import { render, type ViewData } from "../web/render.ts";
import { addShare, listShares, removeShare } from "./operations.ts";

const body = z.object({ email: textField });

export const sharesPages: Routes = (app, context) => {
  async function showShares(reply: FastifyReply, id: string, data?: ViewData): Promise<FastifyReply> {
    const shares = await listShares(context, caller(reply.request), id);
    return render(reply, "shares/views/shares", { link: { id }, shares, ...data });
  }

  function done(reply: FastifyReply, id: string, message: string): Promise<FastifyReply> | FastifyReply {
    return readHtmx(reply.request)
      ? showShares(announce(reply, message, true), id)
      : goTo(reply, paths.link(id), message);
  }

  app.post("/dashboard/links/:id/shares", { schema: { params: idParams, body } }, async (request, reply) => {
    const { id } = request.params;
    try {
      const share = await addShare(context, caller(request), id, request.body.email);
      return done(reply, id, `Shared with ${nameOf(share)}.`);
    } catch (thrown) {
      if (!readHtmx(request)) throw thrown;
      return showShares(reply, id, { ...request.body, error: formError(reply, thrown) });
    }
  });

  app.delete("/dashboard/links/:id/shares/:uid", { schema: { params: linkUserParams } }, async (request, reply) => {
    const { id, uid } = request.params;
    await removeShare(context, caller(request), id, uid);
    return done(reply, id, "Removed the share.");
  });
};
