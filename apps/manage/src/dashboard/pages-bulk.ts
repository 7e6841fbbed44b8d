import type { BulkLinksRequest } from "@joe-links/schema";
import { z } from "zod";
import { caller } from "../caller.ts";
import { changeLinks } from "../links/bulk.ts";
import { checkVisibility } from "../links/rules.ts";
import type { Routes } from "../routes.ts";
import { splitTags } from "../tags/pages-field.ts";
import { finish } from "../web/flash.ts";
import { formError } from "../web/form-errors.ts";
import { count } from "../web/format.ts";
import { textField } from "../web/input.ts";
import { paths } from "../web/paths.ts";
import { render } from "../web/render.ts";

const VIEW = "dashboard/views/bulk";

const body = z.object({
  action: z.enum(["tag", "untag", "visibility", "delete"]),
  ids: z.union([z.string().transform((id) => [id]), z.array(z.string())]),
  tags: textField,
  visibility: textField,
});

function asRequest({ action, ids, tags, visibility }: z.infer<typeof body>): BulkLinksRequest {
  if (action === "delete") return { action, ids };
  if (action === "visibility") return { action, ids, visibility: checkVisibility(visibility) };
  return { action, ids, tags: splitTags(tags) };
}

export const bulkPages: Routes = (app, context) => {
  // A POST that changes nothing: the ids of a whole page are too long for some proxies' URLs.
  app.post(paths.confirmBulk(), { schema: { body } }, (request, reply) =>
    render(reply, VIEW, { title: "Change links", typed: request.body }),
  );

  app.post(paths.bulk(), { schema: { body } }, async (request, reply) => {
    const typed = request.body;
    try {
      const changed = await changeLinks(context, caller(request), asRequest(typed));
      const verb = typed.action === "delete" ? "Deleted" : "Changed";
      return finish(reply, `${verb} ${count(changed, "link")}.`, paths.dashboard());
    } catch (thrown) {
      return render(reply, VIEW, { title: "Change links", typed, error: formError(reply, thrown) });
    }
  });
};
