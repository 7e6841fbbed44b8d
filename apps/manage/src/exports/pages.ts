import type { Routes } from "../routes.ts";

export const exportsPages: Routes = () => {};
