import type { Routes } from "../routes.ts";

export const clicksApi: Routes = () => {};
