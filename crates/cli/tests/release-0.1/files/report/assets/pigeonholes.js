// Sorts Alice's sets by their messages, and shows the two inputs that a shared message confuses.
"use strict";

(() => {
  const slider = /** @type {HTMLInputElement} */ (document.querySelector("#length"));
  const holes = /** @type {HTMLElement} */ (document.querySelector("#holes"));
  const moral = /** @type {HTMLElement} */ (document.querySelector("#moral"));
  const n = Number(slider.max);

  /** @param {string} bits */
  const named = (bits) => `{${[...bits].flatMap((bit, i) => (bit === "1" ? [i + 1] : [])).join(", ")}}`;

  /**
   * @param {string} tag
   * @param {string} text
   */
  const element = (tag, text) => Object.assign(document.createElement(tag), { textContent: text });

  /**
   * A link that puts this input into the live gadget.
   * @param {string} alice
   * @param {string} bob
   */
  function link(alice, bob) {
    const anchor = Object.assign(element("a", named(alice)), { href: `#sets=${alice}.${bob}` });
    anchor.addEventListener("click", () => document.querySelector("#live")?.scrollIntoView());
    return anchor;
  }

  function show() {
    const length = Number(slider.value);
    const sets = Array.from({ length: 2 ** n }, (_, set) => set.toString(2).padStart(n, "0"));
    const size = 2 ** (n - length);
    holes.replaceChildren();
    for (let first = 0; first < sets.length; first += size) {
      const hole = Object.assign(element("div", ""), { className: size > 1 ? "crowded" : "" });
      hole.append(element("code", `says ${sets[first].slice(0, length) || "nothing"}`));
      hole.append(...sets.slice(first, first + size).map((set) => element("span", named(set))));
      holes.append(hole);
    }
    const heading = element("b", `${length} ${length === 1 ? "bit" : "bits"}. `);
    if (size === 1) {
      moral.replaceChildren(heading, "Every set has a message of its own, so Bob can always be right.");
      return;
    }
    const [without, full] = sets.slice(-2);
    const bob = sets[1];
    moral.replaceChildren(
      heading,
      "Alice says the same for ", link(without, bob), " and for ", link(full, bob),
      `. If Bob holds ${named(bob)}, the first is disjoint from his set and the second is not. `,
      "He cannot tell them apart, so he is wrong about one of them.",
    );
  }

  slider.addEventListener("input", show);
  show();
})();
