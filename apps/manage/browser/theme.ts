document.addEventListener("themeChanged", (event) => {
  const { theme } = (event as CustomEvent<{ theme: string }>).detail;
  if (theme === "system") delete document.documentElement.dataset.theme;
  else document.documentElement.dataset.theme = theme;
  for (const button of document.querySelectorAll<HTMLButtonElement>("button[name=theme]")) {
    button.setAttribute("aria-pressed", String(button.value === theme));
  }
});
