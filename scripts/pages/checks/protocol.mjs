// The protocol that one can watch, and the memory slider.

import assert from "node:assert/strict";
import { button, check, count, open, page, replay, tabTo, text } from "../browser.mjs";

/** @param {string} name */
async function pressToTheEnd(name) {
  while ((await button(name).getAttribute("aria-disabled")) === "false") await button(name).click();
}

/** The side of the first cut on which the box of memory comes to rest. */
async function sideOfTheBox() {
  return page.evaluate(async () => {
    const [box, room] = ["#memory", ".room + .room"].map((selector) => /** @type {Element} */ (document.querySelector(selector)));
    await Promise.all(box.getAnimations().map((animation) => animation.finished));
    const [{ left, right }, cut] = [box.getBoundingClientRect(), room.getBoundingClientRect().left];
    return right < cut ? "before" : left > cut ? "beyond" : "astride";
  });
}

await check("the protocol's turns send the bits that `lowbound run` counts, and the link keeps the step", async () => {
  await open("constructions/split-conn.html");
  await button("disjoint").click();
  await page.locator("#algorithm").selectOption("isolated-vertex");
  await pressToTheEnd("Next turn");
  await page.reload();
  const run = replay(await page.locator("#run").textContent());
  assert.equal(Number(await text("#crossed")), run.transcript_bits);
  assert.equal(run.passes, 2);
  assert.match(await text("#story"), /That is correct/);
});

await check("the protocol's items flow into a memory that can be read, which then crosses the cut", async () => {
  await open("course/connectivity.html", "#sets=001.100");
  assert.equal(await text("#contents div"), "{v₁} {v₂} {v₃} {a} {b}");
  assert.match(await text("#floor"), /3 bits/);
  for (let items = 0; items < 4; items++) await button("Step").click();
  assert.equal(await text(".room .current"), "a: [v₁, v₂]");
  assert.equal(await count("#stream .glow.lit[data-edge]"), 2);
  assert.equal(await text("#contents div"), "{v₁, v₂, a} {v₃} {b}");
  assert.equal(await sideOfTheBox(), "before");
  await button("Step").click();
  assert.equal(await sideOfTheBox(), "beyond");
  assert.equal((await text("#contents code")).length, replay(await page.locator("#run").textContent()).transcript_bits);
  await button("Back").click();
  assert.equal(await sideOfTheBox(), "before");
});

await check("the protocol streams in the gadget's own model, and a lesson offers the weaker ones", async () => {
  await open("constructions/simple-al-conn.html");
  assert.match(await text(".room li >> text=l₁:"), /r₁/);
  await open("course/models.html", "#sets=00.00");
  for (const [model, item] of Object.entries({ AL: "a: [l₁, l₂, l₃]", VA: "a: []", EA: "a–l₁" })) {
    await page.locator("#algorithm").selectOption(`union-find.${model}`);
    assert.equal(await text(".room li >> nth=0"), item);
  }
});

await check("the protocol goes by turns on most inputs of a large gadget, and by items on its hit and its miss", async () => {
  await open("constructions/windmill.html", "#sets=1111.1111");
  assert(await page.locator("#untraced").isVisible());
  await button("Step").click();
  assert((await count(".room .current")) > 1);
  await button("Watch a miss").click();
  assert.match(await text(".sides .on"), /disjoint/);
  assert(await page.locator("#untraced").isHidden());
  await button("Step").click();
  assert.equal(await count(".room .current"), 1);
});

await check("the keyboard steps the protocol, plays it and pauses it", async () => {
  await open("course/triangles.html");
  await tabTo("#next");
  await page.keyboard.press("Enter");
  assert.match(page.url(), /step=2/);
  await tabTo("#turn");
  await page.keyboard.press("Enter");
  assert.match(await text("#story"), /across the cut/);
  await tabTo("#play");
  await page.keyboard.press("Space");
  await page.locator("#story", { hasText: "That is correct" }).waitFor();
  assert.equal(await button("Play").getAttribute("aria-pressed"), "false");
  await page.keyboard.press("Space");
  await page.keyboard.press("Space");
  assert.equal(await button("Play").getAttribute("aria-pressed"), "false");
  assert.match(await text("#story"), /starts the algorithm/);
});

await check("at every stop of the slider, by keyboard, the page shows what `lowbound fool` finds", async () => {
  for (const file of ["course/connectivity.html", "course/permutations.html", "constructions/clique-gap.html"]) {
    await open(file);
    await tabTo("#budget");
    await page.keyboard.press("Home");
    const stops = Number(await page.locator("#budget").getAttribute("max")) + 1;
    for (let stop = 1; stop <= stops; stop++) {
      const found = replay(await page.locator("#fooling").textContent());
      const sent = await page.locator("#cases code").allInnerTexts();
      assert.equal(await text("#allowed"), `${found.budget} bits`);
      assert.equal(found.collision, stop < stops, file);
      if (found.collision) {
        assert.deepEqual([...new Set(sent)], found.transcript);
        assert.equal(await count("#cases figure:last-child .wrong") + await count("#cases figure:first-child .wrong"), 1);
      } else {
        assert(new Set(sent).size > 1, file);
      }
      await page.keyboard.press("ArrowRight");
    }
  }
});

await check("the mouse drags the slider, the splice gets the wrong answer, and the link keeps the budget", async () => {
  await open("course/connectivity.html");
  const slider = page.locator("#budget");
  const before = await text("#allowed");
  await slider.dragTo(slider, { targetPosition: { x: 1, y: 20 } });
  await page.reload();
  assert.notEqual(await text("#allowed"), before);
  assert.equal(await text("#allowed"), "2 bits");
  assert.match(await text("#cases figure:has(.wrong)"), /Spliced/);
});
