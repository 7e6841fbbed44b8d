import type { Routes } from "../routes.ts";

export const docsPages: Routes = () => {};
