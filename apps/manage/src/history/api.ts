import type { Routes } from "../routes.ts";

export const historyApi: Routes = () => {};
