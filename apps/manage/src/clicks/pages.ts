import type { Routes } from "../routes.ts";

export const clicksPages: Routes = () => {};
