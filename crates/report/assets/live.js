// The live gadget. Nothing is computed here: the page holds a table, made by lowbound, with the
// graph, the value, the witness and the messages for every input. watch.js and slider.js use it too.
/* global one, all, element, on */
/* exported live */
"use strict";

/**
 * @typedef {"hit" | "miss"} Answer
 * @typedef {{text: string, side: Answer | null}} Value
 * @typedef {{vertices: number[], edges: number[]}} Parts
 * @typedef {{bits: string, words: string | null}} Memory
 * @typedef {{bits: number | null, words: string}} Floor
 *
 * An input's answer; its edges and marks, four to a hexadecimal digit; and the numbers of its value,
 * its witness, its tints and each algorithm's run.
 * @typedef {[Answer, string, number, number, number, number[]]} State
 *
 * @typedef {object} Table
 * @property {Record<string, State>} states by the input, written as in the address
 * @property {string} start
 * @property {string} gadget
 * @property {string[]} players
 * @property {Value[]} values
 * @property {(Parts & {name: string})[]} witnesses
 * @property {{edge: number, players: number[]}[]} shared the edges that several players have a say in
 * @property {number[][][]} tints for each of those, the players in whose colours it is drawn
 * @property {Contender[]} algorithms
 * @property {(Parts & {text: string})[]} items
 * @property {number[][]} turns the items that a player streams
 * @property {Run[]} runs
 * @property {Memory[]} memories
 * @property {string[]} verdicts
 * @property {{stops: Stop[], start: number} | null} slider
 *
 * @typedef {{sets: string[], perm: string[], index: string}} Input
 */

const live = (() => {
  /** The length of one player's stripe on a shared edge. */
  const STRIPE = 9;

  /** @type {Table} */
  const table = JSON.parse(one("#table").textContent ?? "");
  let key = table.start;
  /** What the address holds beside the input. */
  let settings = new URLSearchParams();
  /** @type {(() => void)[]} */
  const views = [];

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
   * Moves to the allowed input nearest the current one among those that are `wanted`. Adding
   * elements counts as nearer than removing one, so that a second holder of an element makes it
   * everyone's.
   * @param {(input: Input) => boolean} wanted
   * @param {number} asked how many bits the user asked to change
   */
  function goNear(wanted, asked) {
    const now = parse(key);
    const bits = now.sets.join("");
    let best = { cost: Infinity, key, changes: asked };
    for (const other of Object.keys(table.states)) {
      const input = parse(other);
      if (!wanted(input)) continue;
      const changes = [...input.sets.join("")].filter((bit, i) => bit !== bits[i]);
      let cost = changes.reduce((sum, bit) => sum + (bit === "1" ? 1 : input.sets.length), 0);
      if (input.index !== now.index || input.perm.join() !== now.perm.join()) cost += bits.length ** 2;
      if (cost < best.cost) best = { cost, key: other, changes: changes.length };
    }
    go(best.key);
    one("#promise").hidden = best.changes === asked;
  }

  /**
   * Gives `name` to the parts of a figure whose numbers are listed, and takes it from the rest.
   * @param {HTMLElement} canvas
   * @param {string} name
   * @param {Parts} listed
   * @param {boolean} wanted false for the other way round
   */
  function classify(canvas, name, { vertices, edges }, wanted = true) {
    for (const part of all("[data-edge], [data-vertex]", canvas)) {
      const { edge, vertex } = part.dataset;
      const isListed = edge ? edges.includes(Number(edge)) : vertices.includes(Number(vertex));
      part.classList.toggle(name, isListed === wanted);
    }
  }

  /** Gives each shared edge a stroke for each of its players, over a grey one. */
  function addStripes() {
    for (const { edge, players } of table.shared) {
      all(`#graph [data-edge="${edge}"]:not(.glow)`).forEach((part) => part.classList.add("shared"));
      const stroke = one(`#graph .edge[data-edge="${edge}"] path`);
      for (const player of players) {
        const stripe = /** @type {HTMLElement} */ (stroke.cloneNode());
        stripe.setAttribute("class", `stripe ${colourOf(player)}`);
        stripe.dataset.player = String(player);
        stroke.after(stripe);
      }
    }
  }

  /**
   * Shows the graph of one input in a figure.
   * @param {HTMLElement} canvas
   * @param {string} input
   */
  function paint(canvas, input) {
    const [, present, , witness, tints] = table.states[input];
    const isOn = (/** @type {number} */ edge) => (parseInt(present[edge >> 2], 16) >> (edge & 3)) % 2 === 1;
    for (const part of all("[data-edge]:not(.glow)", canvas)) {
      part.classList.toggle("on", isOn(Number(part.dataset.edge)));
      part.classList.toggle("off", !isOn(Number(part.dataset.edge)));
    }
    table.shared.forEach(({ edge, players }, i) => {
      const shown = isOn(edge) ? table.tints[tints][i] : players;
      for (const stripe of all(`[data-edge="${edge}"] .stripe`, canvas)) {
        const place = shown.indexOf(Number(stripe.dataset.player));
        stripe.style.display = place < 0 ? "none" : "";
        stripe.style.strokeDasharray = `${STRIPE} ${STRIPE * (shown.length - 1)}`;
        stripe.style.strokeDashoffset = String(-STRIPE * place);
      }
    });
    classify(canvas, "lit", table.witnesses[witness]);
  }

  /** Another figure of the gadget, without guards if it can be. It borrows the letters of the first. */
  function copy() {
    const plain = /** @type {HTMLTemplateElement | null} */ (document.querySelector("#plain"));
    const figure = document.importNode(one("svg", plain?.content ?? one("#graph")), true);
    all("defs", figure).forEach((glyphs) => glyphs.remove());
    return figure;
  }

  /** @param {number} player */
  const colourOf = (player) => `player-${(player % 8) + 1}`;

  /** @param {number} count */
  const bitsIn = (count) => `${count} ${count === 1 ? "bit" : "bits"}`;

  /**
   * @param {string} selector
   * @param {string} command
   */
  function showCommand(selector, command) {
    one(selector).replaceChildren(...command.split(" ").flatMap((word) => [" ", element("span", word)]).slice(1));
  }

  /** The words that name the gadget and the current input on the command line. */
  const subject = () => `${table.gadget} ${flags(parse(key))}`;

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
    const [answer, , valueNumber, witnessNumber] = table.states[key];
    const [value, witness] = [table.values[valueNumber], table.witnesses[witnessNumber]];
    paint(one("#graph"), key);
    one("#value").textContent = value.text;
    one("#witness").hidden = !witness.name;
    one("#witness mark").textContent = witness.name;
    all("[data-side]").forEach((side) => side.classList.toggle("on", side.dataset.side === value.side));
    one("#broken").hidden = value.side === answer || all("[data-side]").length === 0;
    all("[data-answer]").forEach((words) => (words.hidden = words.dataset.answer !== answer));
    showCommand("#draw", `lowbound draw ${subject()} -o figure.pdf`);
  }

  function show() {
    showControls(parse(key));
    showGadget();
    views.forEach((view) => view());
  }

  function writeAddress() {
    history.replaceState(null, "", `#${[key, String(settings)].filter(Boolean).join("&")}`);
  }

  /**
   * Moves to another input, and writes it into the address.
   * @param {string} next
   */
  function go(next) {
    if (Object.hasOwn(table.states, next)) key = next;
    one("#promise").hidden = true;
    show();
    writeAddress();
  }

  /**
   * Keeps a setting in the address, or forgets it if it is empty.
   * @param {string} name
   * @param {string} value
   */
  function remember(name, value) {
    if (value) settings.set(name, value);
    else settings.delete(name);
    writeAddress();
  }

  /** An address that names no input, such as a section's, leaves things as they are. */
  function followAddress() {
    const named = keyOf(parse(location.hash.slice(1)));
    if (Object.hasOwn(table.states, named)) {
      key = named;
      settings = new URLSearchParams(location.hash.slice(1));
      ["sets", "perm", "index"].forEach((part) => settings.delete(part));
    }
    show();
  }

  on("[data-bit]", "click", ({ dataset }) => {
    const bit = (/** @type {Input} */ input) => input.sets[Number(dataset.player)][Number(dataset.bit)];
    const before = bit(parse(key));
    goNear((input) => bit(input) !== before, 1);
  });
  on("[data-index]", "click", ({ dataset }) => go(keyOf({ ...parse(key), index: dataset.index ?? "" })));
  on("[data-image]", "change", (select, i) => {
    const input = parse(key);
    const other = input.perm.indexOf(/** @type {HTMLSelectElement} */ (select).value);
    [input.perm[i], input.perm[other]] = [input.perm[other], input.perm[i]];
    goNear(({ perm }) => perm.join() === input.perm.join(), 0);
  });
  on("[data-random]", "click", ({ dataset }) => {
    const keys = Object.keys(table.states).filter((k) => k !== key && table.states[k][0] === dataset.random);
    go(keys[Math.floor(Math.random() * keys.length)]);
  });
  addEventListener("hashchange", followAddress);

  addStripes();
  for (const figure of all("[data-key]")) {
    const input = figure.dataset.key ?? "";
    one(".canvas", figure).append(copy());
    paint(figure, input);
    one("figcaption span", figure).textContent = table.values[table.states[input][2]].text;
  }
  followAddress();

  return {
    table, go, remember, paint, classify, copy, colourOf, bitsIn, showCommand, subject,
    key: () => key,
    setting: (/** @type {string} */ name) => settings.get(name) ?? "",
    /** Shows `view` now, and again whenever the input or the address changes. */
    follow(/** @type {() => void} */ view) {
      views.push(view);
      view();
    },
  };
})();
