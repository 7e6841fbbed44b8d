import type { Routes } from "../routes.ts";

export const exportsApi: Routes = () => {};
