/** Holds "light" or "dark"; without it, pages follow the system. */
export const THEME_COOKIE = "joe_theme";

const light = {
  "base-100": "#fffefa",
  "base-200": "#f5f2e9",
  "base-300": "#e2ddcd",
  "base-content": "#17231e",
  muted: "#55625b",
  sign: "#046a42",
  primary: "#046a42",
  "primary-content": "#ffffff",
  accent: "#ffc72c",
  "accent-content": "#1f1a05",
  secondary: "#1b4f9c",
  "secondary-content": "#ffffff",
  neutral: "#1b2621",
  "neutral-content": "#f2f5f0",
  info: "#1b4f9c",
  "info-content": "#ffffff",
  success: "#046a42",
  "success-content": "#ffffff",
  warning: "#7d5200",
  "warning-content": "#ffffff",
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
  sign: "#08734a",
  primary: "#4fd497",
  "primary-content": "#052416",
  accent: "#ffc72c",
  "accent-content": "#1f1a05",
  secondary: "#93bdff",
  "secondary-content": "#071c3b",
  neutral: "#0a0f0d",
  "neutral-content": "#f2f5f0",
  info: "#93bdff",
  "info-content": "#071c3b",
  success: "#4fd497",
  "success-content": "#052416",
  warning: "#ffc72c",
  "warning-content": "#1f1a05",
  error: "#ff8f85",
  "error-content": "#350704",
};

/** Road-sign colours under daisyUI's names, for the management app and the resolver's own pages alike. */
export const PALETTES: Record<"light" | "dark", Palette> = { light, dark };
