// @ts-check
// Comforts for every page. Each page works without them.

/**
 * Returns the nearest element around an event's target that matches.
 * @param {Event} event
 * @param {string} selector
 * @returns {Element | null}
 */
function closest(event, selector) {
  return event.target instanceof Element ? event.target.closest(selector) : null;
}

/** Shows a chart's hints at once, where the browser would wait a second. */
function showHints() {
  const tooltip = Object.assign(document.createElement("div"), { className: "tooltip", hidden: true });
  tooltip.setAttribute("aria-hidden", "true");
  document.body.append(tooltip);

  /**
   * @param {Event} event
   * @param {number} x
   * @param {number} y
   */
  function show(event, x, y) {
    const group = closest(event, ".chart :is(g, a)");
    const title = group?.querySelector(":scope > title");
    if (group && title) {
      group.setAttribute("data-hint", title.textContent ?? "");
      title.remove();
    }
    tooltip.textContent = group?.getAttribute("data-hint") ?? "";
    tooltip.hidden = tooltip.textContent === "";
    if (tooltip.hidden) return;
    const gap = 14;
    const { width, height } = tooltip.getBoundingClientRect();
    tooltip.style.left = `${Math.max(0, x + gap + width > innerWidth ? x - gap - width : x + gap)}px`;
    tooltip.style.top = `${Math.max(0, y + gap + height > innerHeight ? y - gap - height : y + gap)}px`;
  }

  addEventListener("pointermove", (event) => show(event, event.clientX, event.clientY));
  addEventListener("focusin", (event) => {
    const box = closest(event, "*")?.getBoundingClientRect();
    if (box) show(event, box.right, box.top);
  });
  for (const name of ["scroll", "keydown"]) addEventListener(name, () => (tooltip.hidden = true));
}

/** Sends a form marked data-auto-submit when a choice in it changes. */
function submitOnChange() {
  for (const select of document.querySelectorAll("form[data-auto-submit] select")) {
    if (!(select instanceof HTMLSelectElement)) continue;
    const shown = select.value;
    const submit = () => select.value !== shown && select.form?.requestSubmit();
    // Arrow keys change a closed list at each step, so their choice waits for Enter.
    let stepping = false;
    select.addEventListener("keydown", (event) => {
      stepping = !["Enter", " "].includes(event.key) && !event.altKey;
      if (event.key === "Enter") submit();
    });
    select.addEventListener("keyup", () => (stepping = false));
    select.addEventListener("change", () => stepping || submit());
  }
}

/** Asks the question in a form's or a button's data-confirm before it is sent. */
function confirmSubmits() {
  addEventListener("submit", (event) => {
    const question = event.submitter?.dataset.confirm ?? closest(event, "form")?.getAttribute("data-confirm");
    if (question && !confirm(question)) event.preventDefault();
  });
}

/** Closes open dropdowns on a click elsewhere, and on Escape. */
function closeDropdowns() {
  /** @param {Element | null} except */
  function close(except) {
    for (const open of document.querySelectorAll(".dropdown[open]")) {
      if (open !== except) open.removeAttribute("open");
    }
  }
  addEventListener("click", (event) => close(closest(event, ".dropdown")));
  addEventListener("keydown", (event) => {
    if (event.key === "Escape") close(null);
  });
}

/** Starts wide tables of periods at their latest column, and tabs at the current one. */
function revealCurrent() {
  for (const table of document.querySelectorAll("[data-scroll-to-end]")) {
    const current = table.querySelector(".current")?.closest("td");
    table.scrollLeft = current ? current.offsetLeft + current.offsetWidth - table.clientWidth : table.scrollWidth;
  }
  for (const tab of document.querySelectorAll(".tabs [aria-current]")) {
    tab.parentElement?.scrollBy(tab.getBoundingClientRect().right + 48 - innerWidth, 0);
  }
}

showHints();
submitOnChange();
confirmSubmits();
closeDropdowns();
revealCurrent();
