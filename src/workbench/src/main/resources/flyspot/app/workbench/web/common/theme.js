// A plain script in the head, not a module, so that the first paint already has the theme.
{
  const KEY = "flyspot-1-theme";
  const system = matchMedia("(prefers-color-scheme: dark)");
  const systemTheme = () => (system.matches ? "dark" : "light");

  /** @type {string | null} null while the pages follow the system */
  let chosen = null;

  const show = () => {
    const theme = chosen ?? systemTheme();
    document.documentElement.dataset.theme = theme;
    document.getElementById("theme")?.setAttribute("aria-checked", String(theme === "dark"));
  };
  const recall = () => {
    try {
      chosen = localStorage.getItem(KEY);
    } catch {
      // Storage is switched off, so a choice lasts as long as the page.
    }
    show();
  };
  // To switch back to the system's theme is to follow the system again.
  const toggle = () => {
    const other = (chosen ?? systemTheme()) === "dark" ? "light" : "dark";
    chosen = other === systemTheme() ? null : other;
    show();
    try {
      if (chosen) {
        localStorage.setItem(KEY, chosen);
      } else {
        localStorage.removeItem(KEY);
      }
    } catch {
      // As above.
    }
  };

  recall();
  system.addEventListener("change", show);
  addEventListener("storage", recall);
  addEventListener("DOMContentLoaded", () => {
    document.getElementById("theme")?.addEventListener("click", toggle);
    show();
  });
}
