import type { Routes } from "../routes.ts";

export const docsApi: Routes = () => {};
