import type { Routes } from "../routes.ts";

export const tokensPages: Routes = () => {};
