// Draws the page's Mermaid diagrams in place of their sources. The library is large, so the page's other scripts do not wait for it.
(() => {
  const SMALLEST = 0.6;
  const DARK_THEME = /\btheme["']?\s*:\s*["']?[\w-]*dark/;

  const name = (svg, label) => {
    if (label) {
      svg.removeAttribute("aria-labelledby");
    } else if (svg.hasAttribute("aria-labelledby")) {
      return;
    }
    const words = [...svg.querySelectorAll("text, foreignObject")].map((text) => text.textContent.trim()).filter(Boolean);
    svg.setAttribute("aria-label", label || [...new Set(words)].slice(0, 40).join(", "));
  };

  const draw = async (source, id) => {
    try {
      const { svg: markup, bindFunctions } = await mermaid.render(id, source.textContent);
      source.insertAdjacentHTML("afterend", markup);
      const svg = source.nextElementSibling;
      const width = svg.viewBox.baseVal.width;
      if (width) {
        Object.assign(svg.style, { width: `${width}px`, minWidth: `${width * SMALLEST}px`, maxWidth: "" });
      }
      name(svg, source.dataset.label);
      source.closest("[data-diagram]").classList.toggle("drawn-dark", DARK_THEME.test(source.textContent));
      bindFunctions?.(source.parentElement);
      source.remove();
    } catch (fault) {
      source.after(Object.assign(document.createElement("p"), { className: "diagram-error", textContent: fault.message }));
    }
  };

  const library = document.createElement("script");
  library.src = new URL("mermaid.min.js", document.currentScript.src);
  library.onload = async () => {
    // A Gantt chart would take the width of the window, and on a phone its dates would overlap.
    mermaid.initialize({ startOnLoad: false, securityLevel: "strict", suppressErrorRendering: true, gantt: { useWidth: 900 } });
    let count = 0;
    for (const source of document.querySelectorAll('[data-diagram="mermaid"] pre')) {
      await draw(source, `sheaf-mermaid-${count++}`);
    }
  };
  document.head.append(library);
})();
