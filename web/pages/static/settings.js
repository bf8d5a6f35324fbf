// @ts-check
// Comforts for the editors. Each form works without them.

import { watchFormulas } from "./settings-formula.js";
import { matches, plain } from "./settings-search.js";

/**
 * Lets a table's rows be added and removed. Without a script, its blank row adds one, and clearing a row removes it.
 * @param {Element} table
 */
function editRows(table) {
  const list = table.querySelector("ul");
  const add = table.querySelector("[data-add-row]");
  if (!list?.lastElementChild || !(add instanceof HTMLElement)) return;
  for (const button of table.querySelectorAll("button")) button.hidden = false;
  const spare = list.lastElementChild;
  const blank = /** @type {Element} */ (spare.cloneNode(true));
  // It is still sent, so that the server finds an untouched table as it drew it.
  spare.toggleAttribute("hidden", list.children.length > 1);

  add.addEventListener("click", () => {
    const row = /** @type {Element} */ (blank.cloneNode(true));
    list.insertBefore(row, list.querySelector(":scope > [hidden]"));
    /** @type {HTMLElement | null} */ (row.querySelector("input, select"))?.focus();
  });
  list.addEventListener("click", ({ target }) => {
    const row = target instanceof Element && target.closest("[data-remove-row]")?.closest("li");
    if (!row) return;
    row.remove();
    add.focus();
    list.dispatchEvent(new Event("input", { bubbles: true }));
  });
  // A row that has chosen from a long list comes with its own choice only.
  /** @param {Event} event */
  function lendOptions({ target }) {
    if (!(target instanceof HTMLSelectElement) || target.length > 1) return;
    const { value } = target;
    const all = [...blank.querySelectorAll("select")].find((select) => select.name === target.name);
    if (!all || ![...all.options].some((option) => option.value === value)) return;
    target.replaceChildren(...all.cloneNode(true).childNodes);
    target.value = value;
  }
  list.addEventListener("focusin", lendOptions);
  list.addEventListener("pointerdown", lendOptions);
}

/**
 * Opens a select into a list that the search field narrows. The choice stays in it, so searching changes nothing.
 * @param {HTMLInputElement} search
 */
function searchOptions(search) {
  const select = document.getElementById(search.dataset.searchOptions ?? "");
  const note = search.parentElement?.querySelector("[data-option-note]");
  if (!(select instanceof HTMLSelectElement) || !(note instanceof HTMLElement) || select.matches(":disabled")) return;
  const chosen = select.value;
  const groups = [...select.querySelectorAll("optgroup")].map((group) => ({ group, options: [...group.querySelectorAll("option")] }));
  const texts = new Map(groups.flatMap(({ group, options }) => options.map((option) => [option, plain(`${option.text} ${option.value} ${group.label}`)])));
  /** @param {HTMLOptionElement} option */
  const found = (option) => matches(texts.get(option) ?? "", search.value);
  const describe = () => {
    const option = select.selectedOptions[0];
    const any = groups.some(({ options }) => options.some(found));
    note.textContent = any ? [option?.text, option?.dataset.note].filter(Boolean).join(": ") : note.dataset.none ?? "";
  };
  /** @param {string} value */
  const narrow = (value) => {
    for (const { group, options } of groups) group.replaceChildren(...options.filter((option) => option.value === value || found(option)));
    select.replaceChildren(...groups.map(({ group }) => group).filter((group) => group.firstChild));
    select.value = value;
    describe();
  };
  search.hidden = false;
  select.size = 8;
  narrow(chosen);
  search.addEventListener("input", (event) => {
    event.stopPropagation(); // searching is no change to warn of
    narrow(select.value);
  });
  search.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" && event.key !== "ArrowDown") return;
    event.preventDefault();
    const named = (/** @type {HTMLOptionElement} */ option) => [option.value, plain(option.text)].includes(plain(search.value));
    const first = search.value && ([...select.options].find(named) ?? [...select.options].find(found));
    if (first) select.value = first.value;
    select.focus();
    select.dispatchEvent(new Event("input", { bubbles: true }));
  });
  select.addEventListener("input", describe);
}

/** @param {HTMLInputElement} search */
function searchRows(search) {
  const rows = [...(search.closest("section")?.querySelector("tbody")?.rows ?? [])].map((row) => ({ row, text: plain(row.textContent ?? "") }));
  search.hidden = false;
  search.addEventListener("input", () => {
    for (const { row, text } of rows) row.hidden = !matches(text, search.value);
  });
}

/**
 * Asks before unsaved changes are left behind.
 * @param {HTMLFormElement} form
 */
function guardChanges(form) {
  let unsaved = "unsaved" in form.dataset;
  form.addEventListener("input", ({ target }) => (unsaved ||= !(target instanceof HTMLElement && "previewEntity" in target.dataset)));
  form.querySelector("[data-discard]")?.addEventListener("click", () => (unsaved = false));
  addEventListener("submit", (event) => (unsaved &&= event.defaultPrevented || event.target !== form));
  addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
}

/** @param {HTMLButtonElement} button */
function copyOnClick(button) {
  const source = document.getElementById(button.dataset.copy ?? "");
  if (!(source instanceof HTMLInputElement)) return;
  source.select();
  button.hidden = !navigator.clipboard; // which needs HTTPS
  button.addEventListener("click", async () => {
    await navigator.clipboard.writeText(source.value);
    button.textContent = button.dataset.copied ?? "";
  });
}

for (const table of document.querySelectorAll(".rows")) editRows(table);
for (const input of document.querySelectorAll("input")) {
  if ("searchOptions" in input.dataset) searchOptions(input);
  if ("searchRows" in input.dataset) searchRows(input);
}
for (const button of document.querySelectorAll("button")) {
  if ("copy" in button.dataset) copyOnClick(button);
}
for (const form of document.forms) {
  if (!form.classList.contains("editor")) continue;
  guardChanges(form);
  watchFormulas(form);
  /** @type {HTMLElement | null} */ (form.querySelector("[aria-invalid]"))?.focus();
}
