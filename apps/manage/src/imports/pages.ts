import type { Routes } from "../routes.ts";

export const importsPages: Routes = () => {};
