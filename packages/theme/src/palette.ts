/** Holds "light" or "dark"; without it, pages follow the system. */
export const THEME_COOKIE = "joe_theme";

const light = {
  "base-100": "#fffefa",
  "base-200": "#f5f2e9",
  "base-300": "#e2ddcd",
  "base-content": "#17231e",
  muted: "#55625b",
  primary: "#046a42",
  "primary-content": "#ffffff",
  accent: "#ffc72c",
  "accent-content": "#1f1a05",
  error: "#b3261e",
  "error-content": "#ffffff",
};

export type Palette = Record<keyof typeof light, string>;

const dark: Palette = {
  "base-100": "#18211d",
  "base-200": "#101714",
  "base-300": "#2c3933",
  "base-content": "#eaf0eb",
  muted: "#a2b1a8",
  primary: "#4fd497",
  "primary-content": "#052416",
  accent: "#ffc72c",
  "accent-content": "#1f1a05",
  error: "#ff8f85",
  "error-content": "#350704",
};

/** Road-sign colours under daisyUI's names, for the management app and the resolver's own pages alike. */
export const PALETTES: Record<"light" | "dark", Palette> = { light, dark };
