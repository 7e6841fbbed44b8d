import type { Routes } from "../routes.ts";

export const directoryPages: Routes = () => {};
