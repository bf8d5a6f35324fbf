// @ts-check
// Searching that overlooks case and accents, so that "trzby" finds "Tržby".

/** @param {string} text */
export function plain(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/**
 * Reports whether a text has every word of a query.
 * @param {string} text made plain
 * @param {string} query
 */
export function matches(text, query) {
  return plain(query).split(/\s+/).every((word) => text.includes(word));
}
