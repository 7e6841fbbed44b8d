import type { Routes } from "../routes.ts";

export const setupPages: Routes = () => {};
