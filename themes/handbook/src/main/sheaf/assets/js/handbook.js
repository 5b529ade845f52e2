// Keeps the reader's choice of light or dark, and folds the menu on a narrow screen. The pages work without it.
(() => {
  const root = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)");
  const isDark = () => (root.dataset.scheme ? root.dataset.scheme === "dark" : system.matches);
  const stored = (use) => {
    try {
      return use(localStorage);
    } catch {
      return null; // The browser may refuse storage.
    }
  };
  const chosen = stored((storage) => storage.getItem("sheaf-scheme"));
  if (chosen) root.dataset.scheme = chosen;

  addEventListener("DOMContentLoaded", () => {
    const button = document.querySelector(".scheme");
    if (button) {
      const show = () => button.setAttribute("aria-pressed", isDark());
      button.hidden = false;
      show();
      system.addEventListener("change", show);
      button.addEventListener("click", () => {
        root.dataset.scheme = isDark() ? "light" : "dark";
        stored((storage) => storage.setItem("sheaf-scheme", root.dataset.scheme));
        show();
      });
    }
    const menu = document.querySelector(".menu");
    if (menu) {
      const wide = matchMedia("(min-width: 52rem)");
      const fold = () => (menu.querySelector("details").open = wide.matches);
      fold();
      wide.addEventListener("change", fold);
      const current = menu.querySelector("[aria-current]");
      if (current) menu.scrollTop = current.getBoundingClientRect().top - innerHeight / 2;
    }
  });
})();
