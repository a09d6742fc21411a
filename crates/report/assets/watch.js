// The protocol, step by step: items flow into a box of memory, which crosses the cut.
/* global one, all, element, on, live */
"use strict";

/**
 * @typedef {object} Contender
 * @property {string} flags
 * @property {string} title
 * @property {string} model the one in which the stream is shown
 * @property {boolean} waits whether it takes an edge of a list only when the later end arrives
 * @property {number} passes
 * @property {number} peak its largest memory on any input
 * @property {Floor} floor
 *
 * @typedef {object} Run
 * @property {number[]} turns each player's
 * @property {number[]} messages
 * @property {number} verdict
 * @property {number[][]} [traces] for each turn, the memory before each item and after the last
 *
 * One step of a run. The items from `first` up to `read` have just gone in.
 * @typedef {{turn: number, first: number, read: number, memory?: number, isEnd?: boolean}} Frame
 */

(() => {
  if (!one("#watch")) return;
  const PAUSE = 1100;
  const { table } = live;
  const chooser = /** @type {HTMLSelectElement} */ (one("#algorithm"));
  const lists = all(".room ol");
  /** @type {Run} */
  let run;
  /** @type {Frame[]} */
  let frames = [];
  let step = 0;
  let timer = 0;

  /** @param {number} turn */
  const playerIn = (turn) => turn % table.players.length;
  /** @param {number} player */
  const itemsOf = (player) => table.turns[run.turns[player]].map((item) => table.items[item]);
  /** @param {number} player */
  const named = (player) => element(`b.named.${live.colourOf(player)}`, table.players[player]);

  function listFrames() {
    frames = [];
    for (let turn = 0; turn <= run.messages.length; turn++) {
      const count = itemsOf(playerIn(turn)).length;
      const trace = run.traces?.[turn];
      frames.push({ turn, first: 0, read: 0, memory: turn > 0 ? run.messages[turn - 1] : trace?.[0] });
      if (trace) {
        for (let read = 1; read <= count; read++) frames.push({ turn, first: read - 1, read, memory: trace[read] });
      } else if (count > 0) {
        frames.push({ turn, first: 0, read: count, memory: run.messages[turn] });
      }
    }
    const last = frames[frames.length - 1];
    frames.push({ ...last, first: last.read, isEnd: true });
  }

  /** @param {Memory} memory */
  const contents = ({ words, bits }) => [element("div", words ?? ""), element("code", bits)];

  /**
   * @param {Frame} frame
   * @param {Contender} algorithm
   */
  function showMemory(frame, { peak, floor }) {
    const memory = frame.memory === undefined ? null : table.memories[frame.memory];
    const size = memory?.bits.length ?? 0;
    one("#size").textContent = memory ? live.bitsIn(size) : "not shown here";
    one("#contents").replaceChildren(...(memory ? contents(memory) : []));
    one("#memory").style.setProperty("--room", String(playerIn(frame.turn)));
    const scale = Math.max(peak, floor.bits ?? 0, size, 1);
    one("#gauge").style.setProperty("--filled", String(size / scale));
    one("#gauge").style.setProperty("--floor", String((floor.bits ?? 0) / scale));
    one("#gauge span").hidden = floor.bits === null;
    one("#gauge span").dataset.label = `floor ${floor.bits}`;
    one("#gauge span").classList.toggle("late", (floor.bits ?? 0) > scale / 2);
  }

  /** @param {Frame} frame */
  function showItems({ turn, first, read }) {
    const now = playerIn(turn);
    lists.forEach((list, player) => {
      all("li", list).forEach((chip, i) => {
        const isCurrent = player === now && first <= i && i < read;
        chip.className = isCurrent ? "current" : player < now || (player === now && i < read) ? "read" : "";
        if (isCurrent) list.scrollTop = chip.offsetTop - list.clientHeight / 2;
      });
    });
    /** @param {Parts[]} items */
    const parts = (items) => ({ vertices: items.flatMap((i) => i.vertices), edges: items.flatMap((i) => i.edges) });
    const earlier = table.players.slice(0, now).flatMap((_, player) => itemsOf(player));
    const canvas = one("#stream");
    live.classify(canvas, "later", parts([...earlier, ...itemsOf(now).slice(0, read)]), false);
    live.classify(canvas, "lit", parts(itemsOf(now).slice(first, read)));
  }

  /**
   * @param {Frame} frame
   * @param {Contender} algorithm
   * @returns {(string | Node)[]}
   */
  function story({ turn, first, read, isEnd }, { passes, model }) {
    if (isEnd) return [table.verdicts[run.verdict]];
    const player = playerIn(turn);
    const pass = passes > 1 ? `Pass ${Math.floor(turn / table.players.length) + 1}: ` : "";
    if (read === 0 && turn === 0) return [pass, named(player), ` starts the algorithm. The stream is in the ${model} model.`];
    if (read === 0) {
      const sent = element("b", live.bitsIn(table.memories[run.messages[turn - 1]].bits.length));
      const does = player === 0 ? " readies the memory for this pass, and sends it back to " : " sends the memory across the cut to ";
      return [pass, named(playerIn(turn - 1)), does, named(player), ": ", sent, "."];
    }
    return [pass, named(player), ` streams ${read - first > 1 ? `${read - first} items` : itemsOf(player)[first].text}.`];
  }

  function showFrame() {
    const [frame, algorithm] = [frames[step], table.algorithms[chooser.selectedIndex]];
    showMemory(frame, algorithm);
    showItems(frame);
    one("#story").replaceChildren(...story(frame, algorithm));
    const crossed = run.messages.slice(0, frame.turn).map((memory) => table.memories[memory].bits);
    one("#crossed").textContent = String(crossed.join("").length);
    one("#back").setAttribute("aria-disabled", String(step === 0));
    for (const button of all("#next, #turn")) button.setAttribute("aria-disabled", String(Boolean(frame.isEnd)));
  }

  /** Sets up the run of the chosen algorithm on the current input. */
  function showRun() {
    chooser.value = live.setting("algorithm");
    chooser.selectedIndex = Math.max(0, chooser.selectedIndex);
    const algorithm = table.algorithms[chooser.selectedIndex];
    run = table.runs[table.states[live.key()][5][chooser.selectedIndex]];
    listFrames();
    step = Math.min(Math.max(0, (parseInt(live.setting("step")) || 1) - 1), frames.length - 1);
    lists.forEach((list, player) => list.replaceChildren(...itemsOf(player).map(({ text }) => element("li", text))));
    // The longest memory lies unseen under the current one, so that the box keeps its size.
    const memories = frames.flatMap(({ memory }) => (memory === undefined ? [] : [table.memories[memory]]));
    const longest = (/** @type {string[]} */ texts) => texts.reduce((a, b) => (b.length > a.length ? b : a), "");
    const [words, bits] = [longest(memories.map((m) => m.words ?? "")), longest(memories.map((m) => m.bits))];
    one("#widest").replaceChildren(...contents({ words, bits }));
    one("#floor").textContent = algorithm.floor.words;
    one("#untraced").hidden = Boolean(run.traces);
    const waits = algorithm.waits ? " It takes each edge once, when its later end arrives." : "";
    one("#about").textContent = `${chooser.selectedOptions[0].text}: ${algorithm.title[0].toLowerCase()}${algorithm.title.slice(1)}.${waits}`;
    live.paint(one("#stream"), live.key());
    live.showCommand("#run", `lowbound run ${live.subject()} ${algorithm.flags}`);
    showFrame();
  }

  /** Lets a copy of each item that has just been read fly into the box. */
  function fly() {
    if (matchMedia("(prefers-reduced-motion)").matches) return;
    const [rooms, box] = [one("#rooms"), one("#contents")].map((part) => part.getBoundingClientRect());
    for (const chip of all(".room .current").slice(0, 12)) {
      const from = chip.getBoundingClientRect();
      const flyer = element(`span.flyer.${live.colourOf(playerIn(frames[step].turn))}`, chip.textContent ?? "");
      const at = (/** @type {DOMRect} */ place) => `${place.left - rooms.left}px ${place.top - rooms.top}px`;
      flyer.setAttribute("aria-hidden", "true");
      one("#rooms").append(flyer);
      const course = [{ translate: at(from) }, { translate: at(box), opacity: 1, offset: 0.8 }, { translate: at(box), opacity: 0 }];
      flyer.animate(course, { duration: 600, easing: "ease-in-out" }).onfinish = () => flyer.remove();
    }
  }

  /** @param {number} next */
  function goTo(next) {
    const before = step;
    step = Math.min(Math.max(0, next), frames.length - 1);
    live.remember("step", step > 0 ? String(step + 1) : "");
    showFrame();
    if (step === before + 1) fly();
    if (frames[step].isEnd) play(false);
  }

  /** @param {boolean} playing */
  function play(playing) {
    clearInterval(timer);
    timer = playing ? window.setInterval(() => goTo(step + 1), PAUSE) : 0;
    one("#play").setAttribute("aria-pressed", String(playing));
  }

  on("#back, #next, #turn, [data-go]", "click", () => play(false));
  on("#back", "click", () => goTo(step - 1));
  on("#next", "click", () => goTo(step + 1));
  on("#turn", "click", () => goTo(frames.findIndex((frame) => frame.turn > frames[step].turn || frame.isEnd)));
  on("#play", "click", () => {
    if (timer) return play(false);
    goTo(frames[step].isEnd ? 0 : step + 1);
    play(!frames[step].isEnd);
  });
  on("[data-go]", "click", ({ dataset }) => {
    live.remember("step", "");
    live.go(dataset.go ?? "");
  });
  on("#algorithm", "change", () => {
    play(false);
    live.remember("algorithm", chooser.selectedIndex > 0 ? chooser.value : "");
    live.remember("step", "");
    showRun();
  });

  one("#stream").append(live.copy());
  live.follow(showRun);
})();
