import type { Routes } from "../routes.ts";

export const historyPages: Routes = () => {};
