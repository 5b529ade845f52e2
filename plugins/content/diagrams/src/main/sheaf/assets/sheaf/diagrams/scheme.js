// Tells each diagram whether it lies on a dark page. Themes switch in many ways, but all of them change the colour of the text.
(() => {
  const probe = document.createElement("canvas").getContext("2d", { willReadFrequently: true });
  const isLight = (colour) => {
    probe.clearRect(0, 0, 1, 1);
    probe.fillStyle = colour;
    probe.fillRect(0, 0, 1, 1);
    const [red, green, blue] = probe.getImageData(0, 0, 1, 1).data;
    return 0.3 * red + 0.59 * green + 0.11 * blue > 140;
  };
  const update = () => {
    for (const figure of document.querySelectorAll("[data-diagram]")) {
      figure.dataset.pageScheme = isLight(getComputedStyle(figure).color) ? "dark" : "light";
    }
  };
  update();
  const observer = new MutationObserver(update);
  observer.observe(document.documentElement, { attributes: true });
  observer.observe(document.body, { attributes: true });
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", update);
  addEventListener("transitionend", (event) => event.propertyName === "color" && update());
  // A theme may switch by loading another style sheet.
  document.addEventListener("load", (event) => event.target.localName === "link" && update(), true);
})();
