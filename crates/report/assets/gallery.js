// Filters the gallery. The address holds the filter, so that a selection can be shared.
"use strict";

(() => {
  const form = /** @type {HTMLFormElement} */ (document.querySelector("#filter"));
  const count = /** @type {HTMLElement} */ (document.querySelector("#count"));
  const cards = /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("#gallery li"));
  const fields = /** @type {NodeListOf<HTMLInputElement>} */ (form.querySelectorAll("[name]"));

  /**
   * The words of a text in small letters, with C₄ as c4, and with K2,2 and 4-cycle in one piece.
   * @param {string} text
   * @returns {string[]}
   */
  const words = (text) => text.normalize("NFKC").toLowerCase().match(/[\p{L}\p{N}]+(,\d+|-[\p{L}\p{N}]+)*/gu) ?? [];

  /**
   * @param {HTMLElement} card
   * @param {HTMLInputElement} field
   */
  function passes(card, { name, value }) {
    if (name !== "search") return value === "" || card.dataset[name] === value;
    const text = `${card.textContent} ${Object.values(card.dataset).join(" ")}`;
    const known = words(text).flatMap((word) => [word, ...word.split("-")]);
    // A word is found by its beginning, so that the list narrows as one types, or by its singular.
    const isKnown = (/** @type {string} */ word) =>
      known.some((other) => other === word.replace(/s$/, "") || (/\d$/.test(word) ? other === word : other.startsWith(word)));
    return words(value).every(isKnown);
  }

  function show() {
    for (const card of cards) card.hidden = ![...fields].every((field) => passes(card, field));
    const shown = [...cards].filter((card) => !card.hidden).length;
    count.textContent = shown === 0 ? "No construction matches." : `${shown} of ${cards.length}`;
  }

  function followAddress() {
    const address = new URLSearchParams(location.hash.slice(1));
    for (const field of fields) {
      field.value = address.get(field.name) ?? "";
      if (field instanceof HTMLSelectElement && field.selectedIndex < 0) field.value = "";
    }
    show();
  }

  form.addEventListener("input", () => {
    const chosen = [...fields].filter((field) => field.value);
    history.replaceState(null, "", `#${new URLSearchParams(chosen.map((f) => [f.name, f.value]))}`);
    show();
  });
  form.addEventListener("submit", (event) => event.preventDefault());
  addEventListener("hashchange", followAddress);
  followAddress();
})();
