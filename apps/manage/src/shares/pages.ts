import { caller } from "../caller.ts";
import type { Routes } from "../routes.ts";
import { addingPerson, onePerson, peoplePanel } from "../users/pages-panel.ts";
import { nameOf } from "../web/format.ts";
import { addShare, listShares, removeShare } from "./operations.ts";

export const sharesPages: Routes = (app, context) => {
  const panel = peoplePanel("shares/views/shares", async (user, id) => ({
    title: "Shared with",
    link: { id },
    shares: await listShares(context, user, id),
  }));

  app.post("/dashboard/links/:id/shares", addingPerson, (request, reply) => {
    const { id } = request.params;
    const { email } = request.body;
    return panel.add(reply, id, email, async () => {
      const share = await addShare(context, caller(request), id, email);
      return `Shared with ${nameOf(share)}.`;
    });
  });

  app.delete("/dashboard/links/:id/shares/:uid", onePerson, async (request, reply) => {
    const { id, uid } = request.params;
    await removeShare(context, caller(request), id, uid);
    return panel.changed(reply, id, "Removed the share.");
  });
};
