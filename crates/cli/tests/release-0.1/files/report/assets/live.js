// The live gadget and the step-through of its protocol. Nothing is computed here: the page holds a
// table, made by lowbound, with the graph, the value, the witness and the messages for every input.
"use strict";

/**
 * @typedef {"hit" | "miss"} Answer
 * @typedef {{text: string, side: Answer | null}} Value
 * @typedef {{name: string, vertices: number[], edges: number[]}} Witness
 * @typedef {{summary: string, items: string, vertices: number[], edges: number[]}} Turn
 * @typedef {{turns: number[], messages: number[], verdict: string}} Run
 *
 * An input's answer; its edges and marks, four to a hexadecimal digit; and the numbers of its value,
 * its witness and each algorithm's run.
 * @typedef {[Answer, string, number, number, number[]]} State
 *
 * @typedef {object} Table
 * @property {Record<string, State>} states by the input, written as in the address
 * @property {string} start
 * @property {string} gadget
 * @property {string[]} players
 * @property {string[]} algorithms
 * @property {Value[]} values
 * @property {Witness[]} witnesses
 * @property {Turn[]} turns
 * @property {Run[]} runs
 * @property {string[]} messages
 *
 * @typedef {{sets: string[], perm: string[], index: string}} Input
 */

(() => {
  /** @param {string} selector */
  const one = (selector) => /** @type {HTMLElement} */ (document.querySelector(selector));
  /**
   * @param {string} selector
   * @param {ParentNode} within
   */
  const all = (selector, within = document) =>
    [.../** @type {NodeListOf<HTMLElement>} */ (within.querySelectorAll(selector))];
  /**
   * @param {string} tag
   * @param {...(string | Node)} children
   */
  function element(tag, ...children) {
    const made = document.createElement(tag);
    made.append(...children);
    return made;
  }

  /** @type {Table} */
  const table = JSON.parse(one("#table").textContent ?? "");
  const chooser = /** @type {HTMLSelectElement | null} */ (document.querySelector("#algorithm"));
  let key = table.start;
  let step = 0;

  /**
   * @param {string} text
   * @returns {Input}
   */
  function parse(text) {
    const address = new URLSearchParams(text);
    const list = (/** @type {string} */ name) => address.get(name)?.split(".") ?? [];
    return { sets: list("sets"), perm: list("perm"), index: address.get("index") ?? "" };
  }

  /** @param {Input} input */
  function keyOf({ sets, perm, index }) {
    const parts = Object.entries({ sets: sets.join("."), perm: perm.join("."), index });
    return parts.filter(([, value]) => value).map((part) => part.join("=")).join("&");
  }

  /** @param {string} bits */
  const members = (bits) => [...bits].flatMap((bit, i) => (bit === "1" ? [i + 1] : []));

  /** @param {Input} input */
  function flags({ sets, perm, index }) {
    const words = sets.map((bits) => `--set ${members(bits).join(",") || "''"}`);
    if (perm.length > 0) words.push(`--perm ${perm.join(",")}`);
    if (index) words.push(`--index ${index}`);
    return words.join(" ");
  }

  /**
   * The allowed input nearest the current one in which this bit is flipped. Adding elements counts
   * as nearer than removing one, so that a second holder of an element makes it everyone's.
   * @param {number} player
   * @param {number} place
   */
  function flipped(player, place) {
    const now = parse(key);
    const bits = now.sets.join("");
    let best = { cost: Infinity, key };
    for (const other of Object.keys(table.states)) {
      const { sets, index } = parse(other);
      if (index !== now.index || sets[player][place] === now.sets[player][place]) continue;
      const changes = [...sets.join("")].filter((bit, i) => bit !== bits[i]);
      const cost = changes.reduce((sum, bit) => sum + (bit === "1" ? 1 : sets.length), 0);
      if (cost < best.cost) best = { cost, key: other };
    }
    return best.key;
  }

  /**
   * Gives `name` to the parts of a figure whose numbers are listed, and takes it from the rest.
   * @param {HTMLElement} canvas
   * @param {string} name
   * @param {{vertices: number[], edges: number[]}} listed
   * @param {boolean} wanted false for the other way round
   */
  function classify(canvas, name, { vertices, edges }, wanted = true) {
    for (const part of all("[data-edge], [data-vertex]", canvas)) {
      const { edge, vertex } = part.dataset;
      const isListed = edge ? edges.includes(Number(edge)) : vertices.includes(Number(vertex));
      part.classList.toggle(name, isListed === wanted);
    }
  }

  /**
   * Shows the command `verb` for the current input, in the element of that name.
   * @param {string} verb
   * @param {string} rest
   */
  function showCommand(verb, rest) {
    const words = `lowbound ${verb} ${table.gadget} ${flags(parse(key))} ${rest}`.split(" ");
    one(`#${verb}`).replaceChildren(...words.flatMap((word) => [" ", element("span", word)]).slice(1));
  }

  /** @param {Input} input */
  function showControls({ sets, perm, index }) {
    for (const button of all("[data-bit]")) {
      const bit = sets[Number(button.dataset.player)][Number(button.dataset.bit)];
      button.setAttribute("aria-pressed", String(bit === "1"));
      all("span", button)[0].textContent = bit;
    }
    for (const button of all("[data-index]")) {
      button.setAttribute("aria-pressed", String(button.dataset.index === index));
    }
    all("[data-image]").forEach((select, i) => Object.assign(select, { value: perm[i] }));
    sets.forEach((bits, i) => (all(".share output")[i].textContent = `{${members(bits).join(", ")}}`));
  }

  function showGadget() {
    const [answer, present, valueNumber, witnessNumber] = table.states[key];
    const [value, witness] = [table.values[valueNumber], table.witnesses[witnessNumber]];
    for (const part of all("[data-edge]:not(.glow)")) {
      const edge = Number(part.dataset.edge);
      const isOn = (parseInt(present[edge >> 2], 16) >> (edge & 3)) % 2 === 1;
      part.classList.toggle("on", isOn);
      part.classList.toggle("off", !isOn);
    }
    classify(one("#graph"), "lit", witness);
    one("#value").textContent = value.text;
    one("#witness").hidden = !witness.name;
    one("#witness mark").textContent = witness.name;
    all("[data-side]").forEach((side) => side.classList.toggle("on", side.dataset.side === value.side));
    one("#broken").hidden = value.side === answer || all("[data-side]").length === 0;
    all("[data-answer]").forEach((words) => (words.hidden = words.dataset.answer !== answer));
    showCommand("draw", "-o figure.pdf");
  }

  /** @param {number} algorithm */
  function showProtocol(algorithm) {
    const [, , , , runNumbers] = table.states[key];
    const run = table.runs[runNumbers[algorithm]];
    const turns = run.turns.map((number) => table.turns[number]);
    const messages = run.messages.map((number) => table.messages[number]);
    step = Math.min(step, messages.length);
    const rows = [...messages, null].map((message, i) => {
      const player = i % turns.length;
      const pass = messages.length >= turns.length ? `Pass ${Math.floor(i / turns.length) + 1}: ` : "";
      const row = element("li", pass, element("b", table.players[player]), ` ${turns[player].summary}`);
      row.className = `player-${(player % 8) + 1}`;
      if (i === step) {
        row.setAttribute("aria-current", "step");
        row.append(element("code", turns[player].items));
      }
      if (i <= step && message === null) row.append(element("p", run.verdict));
      if (i <= step && message !== null) {
        const next = table.players[(player + 1) % turns.length];
        row.append(element("p", "Sends ", element("b", `${message.length} bit${message.length === 1 ? "" : "s"}`), ` to ${next}.`));
        if (i === step) row.append(element("code", message));
      }
      return row;
    });
    one("#turns").replaceChildren(...rows);
    one("#crossed").textContent = String(messages.slice(0, step + 1).join("").length);
    one("#back").setAttribute("aria-disabled", String(step === 0));
    one("#next").setAttribute("aria-disabled", String(step === messages.length));
    const past = turns.slice(0, (step % turns.length) + 1);
    const seen = { vertices: past.flatMap((t) => t.vertices), edges: past.flatMap((t) => t.edges) };
    classify(one("#stream"), "later", seen, false);
    classify(one("#stream"), "lit", { vertices: [], edges: turns[step % turns.length].edges });
    showCommand("run", table.algorithms[algorithm]);
  }

  function show() {
    showControls(parse(key));
    showGadget();
    if (chooser) showProtocol(chooser.selectedIndex);
  }

  /**
   * Moves to another input or step, and writes it into the address.
   * @param {string} nextKey
   * @param {number} nextStep
   */
  function go(nextKey, nextStep = step) {
    if (Object.hasOwn(table.states, nextKey)) key = nextKey;
    step = Math.max(0, nextStep);
    one("#promise").hidden = true;
    show();
    const algorithm = chooser?.selectedIndex ? `&algorithm=${chooser.value}` : "";
    history.replaceState(null, "", `#${key}${algorithm}${step ? `&step=${step + 1}` : ""}`);
  }

  /** An address that names no input, such as a section's, leaves things as they are. */
  function followAddress() {
    const address = new URLSearchParams(location.hash.slice(1));
    const named = keyOf(parse(location.hash.slice(1)));
    if (Object.hasOwn(table.states, named)) {
      key = named;
      step = Math.max(0, (parseInt(address.get("step") ?? "") || 1) - 1);
      if (chooser) {
        chooser.value = address.get("algorithm") ?? "";
        chooser.selectedIndex = Math.max(0, chooser.selectedIndex);
      }
    }
    show();
  }

  /**
   * @param {string} selector
   * @param {string} event
   * @param {(control: HTMLElement, number: number) => void} act
   */
  function on(selector, event, act) {
    all(selector).forEach((control, i) => control.addEventListener(event, () => act(control, i)));
  }

  on("[data-bit]", "click", ({ dataset }) => {
    const before = key;
    go(flipped(Number(dataset.player), Number(dataset.bit)));
    one("#promise").hidden = [...key].filter((sign, i) => sign !== before[i]).length === 1;
  });
  on("[data-index]", "click", ({ dataset }) => go(keyOf({ ...parse(key), index: dataset.index ?? "" })));
  on("[data-image]", "change", (select, i) => {
    const input = parse(key);
    const other = input.perm.indexOf(/** @type {HTMLSelectElement} */ (select).value);
    [input.perm[i], input.perm[other]] = [input.perm[other], input.perm[i]];
    go(keyOf(input));
  });
  on("[data-random]", "click", ({ dataset }) => {
    const keys = Object.keys(table.states).filter((k) => k !== key && table.states[k][0] === dataset.random);
    go(keys[Math.floor(Math.random() * keys.length)]);
  });
  on("#algorithm", "change", () => go(key, 0));
  on("#back", "click", () => go(key, step - 1));
  on("#next", "click", () => go(key, step + 1));
  addEventListener("hashchange", followAddress);

  if (chooser) {
    const copy = /** @type {HTMLElement} */ (one("#graph svg").cloneNode(true));
    all("defs", copy).forEach((glyphs) => glyphs.remove());
    one("#stream").append(copy);
  }
  followAddress();
})();
