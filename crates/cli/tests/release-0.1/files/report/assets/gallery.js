// Filters the gallery. The address holds the filter, so that a selection can be shared.
"use strict";

(() => {
  const form = /** @type {HTMLFormElement} */ (document.querySelector("#filter"));
  const count = /** @type {HTMLElement} */ (document.querySelector("#count"));
  const cards = /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("#gallery li"));
  const fields = /** @type {NodeListOf<HTMLInputElement>} */ (form.querySelectorAll("[name]"));

  /**
   * @param {HTMLElement} card
   * @param {HTMLInputElement} field
   */
  function passes(card, { name, value }) {
    if (name !== "search") return value === "" || card.dataset[name] === value;
    const text = `${card.textContent} ${Object.values(card.dataset).join(" ")}`.toLowerCase();
    return value.toLowerCase().split(/\s+/).every((word) => text.includes(word));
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
