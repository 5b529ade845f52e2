// Gives each block of code a copy button, unless the theme has given it one.
(() => {
  const SHOWN_MILLISECONDS = 2000;

  // Line numbers stand in a column before the code, or in elements that cannot be selected.
  function textOf(code) {
    const copy = code.cloneNode(true);
    copy.querySelectorAll('.ln, [style*="user-select:none"]').forEach((number) => number.remove());
    return copy.textContent.replace(/\n$/, "");
  }

  // Over plain HTTP there is no clipboard object, but the selection can still be copied.
  async function copy(code) {
    try {
      await navigator.clipboard.writeText(textOf(code));
      return true;
    } catch {
      getSelection().selectAllChildren(code);
      return document.execCommand("copy");
    }
  }

  for (const frame of document.querySelectorAll("[data-sheaf-copy]")) {
    const code = [...frame.querySelectorAll("pre code")].at(-1);
    if (!code || frame.querySelector('button, [class*="copy"]')) continue;
    const label = frame.dataset.sheafCopy;
    const button = Object.assign(document.createElement("button"), { type: "button", className: "sheaf-code-copy", title: label });
    button.setAttribute("aria-label", label);
    const status = button.appendChild(document.createElement("span"));
    status.setAttribute("aria-live", "polite");
    let timer;
    button.addEventListener("click", async () => {
      if (!(await copy(code))) return;
      status.textContent = frame.dataset.copied;
      clearTimeout(timer);
      timer = setTimeout(() => status.replaceChildren(), SHOWN_MILLISECONDS);
    });
    frame.append(button);
  }
})();
