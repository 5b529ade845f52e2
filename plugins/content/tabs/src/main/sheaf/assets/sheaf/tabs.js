// Gives each group its row of tabs. Tabs of one title switch together, and the choice holds on other pages.
(() => {
  const KEY = "sheaf-tabs";
  const MOST_REMEMBERED = 20;
  const groups = [];

  // The titles that the reader chose, the latest first. Storage may be refused.
  function chosen() {
    try {
      return [...JSON.parse(localStorage.getItem(KEY) ?? "[]")];
    } catch {
      return [];
    }
  }

  function remember(title) {
    const titles = [title, ...chosen().filter((other) => other !== title)];
    try {
      localStorage.setItem(KEY, JSON.stringify(titles.slice(0, MOST_REMEMBERED)));
    } catch {
      // The choice then holds for this page only.
    }
  }

  function show(group, shown) {
    for (const tab of group) {
      tab.button.setAttribute("aria-selected", tab === shown);
      tab.button.tabIndex = tab === shown ? 0 : -1;
      if (tab === shown) {
        tab.panel.removeAttribute("hidden");
        tab.panel.tabIndex = 0;
      } else {
        tab.panel.setAttribute("hidden", "until-found");
        tab.panel.removeAttribute("tabindex");
      }
    }
  }

  // Groups above may change their height, so the page is moved to keep the tab under the pointer.
  function choose(group, tab) {
    const top = tab.button.getBoundingClientRect().top;
    for (const other of groups) {
      const same = other === group ? tab : other.find(({ title }) => title === tab.title);
      if (same) show(other, same);
    }
    scrollBy({ top: tab.button.getBoundingClientRect().top - top, behavior: "instant" });
    remember(tab.title);
  }

  function move(event, group, index) {
    const step = getComputedStyle(event.currentTarget).direction === "rtl" ? -1 : 1;
    const next = { ArrowRight: index + step, ArrowLeft: index - step, Home: 0, End: -1 }[event.key];
    if (next === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const tab = group.at(next % group.length);
    choose(group, tab);
    tab.button.focus();
  }

  function tabOf(panel, id) {
    const title = panel.querySelector(".sheaf-tab-title");
    const button = Object.assign(document.createElement("button"), { type: "button", id });
    button.append(...(title.firstElementChild ?? title).cloneNode(true).childNodes);
    panel.id ||= `${id}-panel`;
    button.setAttribute("role", "tab");
    button.setAttribute("aria-controls", panel.id);
    panel.setAttribute("role", "tabpanel");
    panel.setAttribute("aria-labelledby", id);
    return { button, panel, title: title.textContent.trim() };
  }

  function setUp(element, number) {
    const group = [...element.querySelectorAll(":scope > .sheaf-tab")].map((panel, i) => tabOf(panel, `sheaf-tab-${number}-${i}`));
    if (!group.length) return;
    const list = Object.assign(document.createElement("div"), { className: "sheaf-tab-list" });
    list.setAttribute("role", "tablist");
    group.forEach((tab, index) => {
      list.append(tab.button);
      tab.button.addEventListener("click", () => choose(group, tab));
      tab.button.addEventListener("keydown", (event) => move(event, group, index));
      tab.panel.addEventListener("beforematch", () => show(group, tab));
    });
    group[0].panel.before(list);
    const remembered = chosen().map((title) => group.find((tab) => tab.title === title)).find(Boolean);
    show(group, remembered ?? group.find((tab) => tab.panel.dataset.selected) ?? group[0]);
    groups.push(group);
  }

  // A link to a heading in a tab opens that tab.
  function revealTarget() {
    const target = [...document.querySelectorAll(".sheaf-tab [id]")].find(({ id }) => new URL(`#${id}`, location).hash === location.hash);
    if (!target) return;
    for (const group of groups) {
      const holder = group.find((tab) => tab.panel.contains(target));
      if (holder) show(group, holder);
    }
    target.scrollIntoView();
  }

  document.querySelectorAll(".sheaf-tabs").forEach(setUp);
  revealTarget();
  addEventListener("hashchange", revealTarget);
})();
