// @ts-check
// Formula fields: suggests indicators for the word being typed, and has the server check the whole.

import { matches, plain } from "./settings-search.js";

/** @typedef {HTMLInputElement | HTMLTextAreaElement} TextField */

const pauseMilliseconds = 250;
const mostSuggestions = 7;

/**
 * @param {EventTarget | null} target
 * @returns {target is TextField}
 */
function isFormula(target) {
  return (target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement) && "formula" in target.dataset;
}

/**
 * @param {Element | null} within
 * @param {string} selector
 */
function valueOf(within, selector) {
  return /** @type {HTMLInputElement | null | undefined} */ (within?.querySelector(selector))?.value ?? "";
}

/** The latest question about each field, so that a slow answer cannot replace a newer one. @type {WeakMap<TextField, URLSearchParams>} */
const asked = new WeakMap();

/** @param {TextField} field */
async function preview(field) {
  const { form } = field;
  const box = field.closest(".field");
  const output = box?.querySelector("[data-preview]");
  if (!box || !output) return;
  const row = field.closest("li"); // of an entity's own formulas
  const body = new URLSearchParams({
    csrf: valueOf(form, "[name=csrf]"),
    formula: field.value,
    entity: row ? valueOf(form, "[name=key]:disabled") : valueOf(box, "[data-preview-entity]"),
    unit: field.name === "when" ? "condition" : valueOf(form, "[name=unit]"),
    kpi: valueOf(row, "select"),
  });
  asked.set(field, body);
  let html = "";
  if (field.value.trim() !== "") {
    // With no answer there is no preview, and saving still checks the formula.
    const answer = await fetch(`/settings/formula?language=${document.documentElement.lang}`, { method: "POST", body, redirect: "error" }).catch(() => null);
    html = answer?.ok ? await answer.text() : "";
  }
  if (asked.get(field) !== body) return;
  output.innerHTML = html; // the server's template has escaped it
  box.querySelector(".formula-preview")?.toggleAttribute("hidden", html === "");
}

/** @param {HTMLFormElement} form */
function suggestWords(form) {
  const words = [...document.querySelectorAll("#formula-words option")].map((option) => {
    const key = option.getAttribute("value") ?? "";
    return { key, name: option.textContent ?? "", text: plain(`${key} ${option.textContent}`) };
  });
  const list = Object.assign(document.createElement("div"), { id: "suggestions", className: "suggestions", role: "listbox" });
  /** @type {TextField | null} */
  let field = null;
  let typed = "";

  function close() {
    for (const name of ["aria-controls", "aria-activedescendant"]) field?.removeAttribute(name);
    field = null;
    list.remove();
  }

  /** @param {TextField} target */
  function open(target) {
    close();
    typed = target.value.slice(0, target.selectionStart ?? 0).match(/(?<![\p{L}\w"])\p{L}[\p{L}\w]+$/u)?.[0] ?? "";
    // What starts as typed comes first, and then what is short.
    const rank = (/** @type {typeof words[0]} */ { key, name }) =>
      key === typed ? 0 : (key.startsWith(typed) || plain(name).startsWith(plain(typed)) ? 0 : 1000) + name.length;
    const found = words.filter(({ text }) => typed && matches(text, typed)).sort((a, b) => rank(a) - rank(b));
    if (found.length === 0 || found[0].key === typed) return;
    list.replaceChildren(...found.slice(0, mostSuggestions).map(({ key, name }) => {
      const item = Object.assign(document.createElement("div"), { id: `suggestion-${key}`, role: "option" });
      item.append(Object.assign(document.createElement("code"), { textContent: key }), name);
      return item;
    }));
    field = target;
    field.setAttribute("aria-controls", list.id);
    list.ariaLabel = field.labels?.[0]?.textContent ?? "";
    list.style.top = `${field.offsetTop + field.offsetHeight + 2}px`;
    field.closest(".field")?.append(list);
  }

  /** @param {Element | null | undefined} item */
  function accept(item) {
    const key = item?.querySelector("code")?.textContent;
    if (!field || !key) return;
    const end = field.selectionStart ?? 0;
    field.setRangeText(key, end - typed.length, end, "end");
    field.dispatchEvent(new Event("input", { bubbles: true }));
  }

  form.addEventListener("input", ({ target }) => isFormula(target) && open(target));
  form.addEventListener("focusout", close);
  form.addEventListener("keydown", (event) => {
    if (!field) return;
    const current = list.querySelector("[aria-selected]");
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      const next = event.key === "ArrowDown" ? current?.nextElementSibling ?? list.firstElementChild : current?.previousElementSibling ?? list.lastElementChild;
      current?.removeAttribute("aria-selected");
      next?.setAttribute("aria-selected", "true");
      field.setAttribute("aria-activedescendant", next?.id ?? "");
    } else if (event.key === "Enter" && current) {
      accept(current);
    } else {
      if (["Escape", "ArrowLeft", "ArrowRight", "Home", "End"].includes(event.key)) close();
      return;
    }
    event.preventDefault();
  });
  form.addEventListener("mousedown", (event) => {
    const item = event.target instanceof Element && event.target.closest(".suggestions > div");
    if (!item) return close();
    event.preventDefault(); // the field keeps the focus
    accept(item);
  });
}

/** @param {HTMLFormElement} form */
export function watchFormulas(form) {
  const previewAll = () => [...form.querySelectorAll("[data-formula]")].filter(isFormula).forEach(preview);
  let timer = 0;
  form.addEventListener("input", ({ target }) => {
    if (target instanceof HTMLSelectElement) previewAll();
    if (!isFormula(target)) return;
    clearTimeout(timer);
    timer = setTimeout(() => preview(target), pauseMilliseconds);
  });
  previewAll();
  suggestWords(form);
}
