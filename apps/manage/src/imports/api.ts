import type { Routes } from "../routes.ts";

export const importsApi: Routes = () => {};
