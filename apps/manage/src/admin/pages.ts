import type { Routes } from "../routes.ts";

export const adminPages: Routes = () => {};
