// The memory slider: at each budget, the inputs that `lowbound fool` found to collide.
/* global one, element, on, live */
"use strict";

/**
 * @typedef {{title: string, key: string, holding: string, messages: Memory[], truth: string, said: string}} Case
 * @typedef {{budget: number, cases: Case[], moral: string, command: string}} Stop
 */

(() => {
  const range = /** @type {HTMLInputElement | null} */ (document.querySelector("#budget"));
  const { slider } = live.table;
  if (!range || !slider) return;

  /** @param {Case} shown */
  function panel({ title, key, holding, messages, truth, said }) {
    const canvas = element("div.canvas.still", live.copy());
    live.paint(canvas, key);
    const sent = messages.map(({ bits, words }) => element("div.memory", element("code", bits), ` ${words ?? ""}`));
    const fate = said === truth ? element("div.fate", `✓ “${said}” is right`) : element("div.fate.wrong", `✗ “${said}” is wrong`);
    return element("figure", canvas, element("figcaption", element("div", element("b", title), `: ${holding}`), ...sent, fate));
  }

  live.follow(() => {
    const named = slider.stops.findIndex(({ budget }) => String(budget) === live.setting("memory"));
    range.value = String(named < 0 ? slider.start : named);
    const { budget, cases, moral, command } = slider.stops[range.valueAsNumber];
    range.setAttribute("aria-valuetext", live.bitsIn(budget));
    one("#allowed").textContent = live.bitsIn(budget);
    one("#cases").replaceChildren(...cases.map(panel));
    one("#fooled").textContent = moral;
    live.showCommand("#fooling", command);
  });

  on("#budget", "input", () => {
    live.remember("memory", String(slider.stops[range.valueAsNumber].budget));
    live.go(live.key());
  });
})();
