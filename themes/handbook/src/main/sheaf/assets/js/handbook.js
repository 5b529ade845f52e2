// Keeps the reader's choice of light or dark, and shows where the reader is in the menu and the contents. The pages work without it.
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
  root.classList.add("scripted");

  function offerSchemes(button) {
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

  // Scrolls the box alone, where scrollIntoView would move the page too.
  function reveal(entry, box) {
    if (!entry || !box) return;
    const { top, bottom } = entry.getBoundingClientRect();
    const frame = box.getBoundingClientRect();
    if (top < frame.top + 64 || bottom > frame.bottom - 64) box.scrollTop += top - frame.top - frame.height / 2;
  }

  function keepMenu(menu) {
    const show = () => reveal(menu.querySelector("[aria-current]"), menu);
    show();
    // The drawer has no size until it is open, which it is by the next frame.
    menu.addEventListener("beforetoggle", (event) => event.newState === "open" && requestAnimationFrame(show));
    matchMedia("(min-width: 52rem)").addEventListener("change", () => {
      if (menu.matches(":popover-open")) menu.hidePopover();
      show();
    });
  }

  function followHeadings() {
    const entries = [...document.querySelectorAll(".toc a")]
      .map((link) => ({ link, heading: document.getElementById(link.getAttribute("href").slice(1)) }))
      .filter(({ heading }) => heading);
    let marked;
    const mark = () => {
      const line = parseFloat(getComputedStyle(root).scrollPaddingTop) + 24;
      const isAtEnd = scrollY > 0 && scrollY + innerHeight >= root.scrollHeight - 1;
      const link = entries.findLast(
        ({ heading }) => heading.offsetParent && (isAtEnd || heading.getBoundingClientRect().top <= line),
      )?.link;
      if (link === marked) return;
      marked?.removeAttribute("aria-current");
      link?.setAttribute("aria-current", "location");
      reveal(link, link?.closest(".beside"));
      marked = link;
    };
    addEventListener("scroll", mark, { passive: true });
    mark();
  }

  function shutSwitches(event) {
    for (const open of document.querySelectorAll(".switch[open]")) {
      const isInside = open.contains(event.target);
      if (event.key === "Escape" || !isInside) open.open = false;
      if (event.key === "Escape" && isInside) open.querySelector("summary").focus();
    }
  }

  // The menu is whole once the text begins. Scrolling it then, and not when all is loaded, comes before the first paint.
  new MutationObserver((changes, observer) => {
    if (!document.querySelector("main")) return;
    observer.disconnect();
    document.querySelectorAll(".menu").forEach(keepMenu);
  }).observe(root, { childList: true, subtree: true });

  addEventListener("DOMContentLoaded", () => {
    document.querySelectorAll(".scheme").forEach(offerSchemes);
    followHeadings();
  });
  addEventListener("click", shutSwitches);
  addEventListener("keyup", shutSwitches);
})();
