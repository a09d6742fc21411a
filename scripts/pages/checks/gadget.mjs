// The live gadget.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { button, check, count, lowbound, open, page, scratch, tabTo, text } from "../browser.mjs";

await check("a bit changes the edges, the value, the witness and the side, and the link keeps it", async () => {
  await open("constructions/windmill.html", "#sets=1000.0000");
  const edges = () => page.locator("#graph .edge.on").evaluateAll((all) => all.map((edge) => edge.dataset.edge));
  const before = await edges();
  assert.equal(await text("#value"), "diameter 9");
  assert.equal(await count("#graph .glow.lit[data-edge]"), 9);
  assert.match(await text(".sides .on"), /disjoint/);
  await button("Bob holds 1").click();
  assert.notDeepEqual(await edges(), before);
  await page.reload();
  assert.equal(await text("#value"), "diameter 10");
  assert.equal(await count("#graph .glow.lit[data-edge]"), 10);
  assert.match(await text(".sides .on"), /intersecting/);
});

await check("the keyboard alone reaches a bit and flips it", async () => {
  await open("constructions/windmill.html", "#sets=0000.1000");
  await tabTo("[data-bit]");
  await page.keyboard.press("Space");
  assert.equal(await text("#value"), "diameter 10");
});

await check("a permutation and an index can be changed", async () => {
  await open("constructions/windmill-perm.html", "#perm=1.2.3.4&index=1");
  assert.equal(await text("[data-answer]:visible"), "bit is 0");
  await page.locator("[data-image]").first().selectOption("3");
  assert.match(page.url(), /#perm=3.2.1.4&index=1$/);
  assert.equal(await text("#value"), "diameter 14");
  await button("index 2").click();
  assert.equal(await text("[data-answer]:visible"), "bit is 0");
});

await check("a click that would break the promise moves to an input that keeps it", async () => {
  lowbound("report", "clique-gap", "--n", "2", "--param", "r=8", "--out", "promise");
  await open(path.join(scratch, "promise/constructions/clique-gap.html"));
  const players = await count('[data-bit="0"]');
  assert(players > 2);
  await open(fileURLToPath(page.url()), `#sets=10${".00".repeat(players - 1)}`);
  await button("player 2 holds 1").click();
  assert.equal(await count('[data-bit="0"][aria-pressed="true"]'), players);
  assert.equal(await text("#value"), "clique number 8");
  assert(await page.locator("#promise").isVisible());
});

await check("every game's controls change the input, and the value stays on its side", async () => {
  for (const id of ["edge-connectivity", "cut-values", "turnstile-min-cut", "matching-size", "chasing-distance",
    "forehead-triangles", "chain-independence", "min-cut"]) {
    await open(`constructions/${id}.html`);
    for (const control of await page.locator("[data-bit]:enabled, [data-index]").all()) {
      const wasPressed = await control.getAttribute("aria-pressed");
      await control.click();
      const isBit = (await control.getAttribute("data-bit")) !== null;
      assert.equal(await control.getAttribute("aria-pressed"), isBit && wasPressed === "true" ? "false" : "true", id);
      assert(await page.locator("#broken").isHidden(), id);
    }
  }
  await open("constructions/matching-size.html", "#sets=00.0&perm=1.2");
  await page.locator("[data-image]").first().selectOption("2");
  assert.match(page.url(), /#sets=00.0&perm=2.1$/);
});

await check("a hit stands beside a miss, and their graphs differ", async () => {
  await open("constructions/windmill.html");
  assert.match(await text("#sides"), /intersecting: diameter 10[^]*disjoint: diameter \d\b/);
  const edges = await page.locator("#sides figure").evaluateAll((figures) =>
    figures.map((figure) => [...figure.querySelectorAll(".edge.on")].map((edge) => edge.getAttribute("data-edge"))));
  assert.notDeepEqual(edges[0], edges[1]);
});

await check("a pair that two players can set has the colours of those who set it", async () => {
  const script = path.join(scratch, "both.rhai");
  writeFileSync(script, `gadget(#{ game: disj(1), model: "EA", problem: "min-cut", multigraph: true, hit: 2, miss: at_most(1) });
    let ends = [vertex(ALICE, "u"), vertex(BOB, "v")];
    edge_if(x(1), ends[0], ends[1]);
    edge_if(y(1), ends[0], ends[1]);`);
  lowbound("report", script, "--out", "both");
  const [blue, orange] = ["rgb(0, 68, 136)", "rgb(224, 138, 18)"];
  for (const [sets, colours] of Object.entries({ "1.0": [blue], "0.1": [orange], "1.1": [blue, orange], "0.0": [blue, orange] })) {
    await open(path.join(scratch, "both/constructions/both.html"), `#sets=${sets}`);
    const drawn = await page.locator("#graph .stripe").evaluateAll((stripes) =>
      stripes.map((stripe) => getComputedStyle(stripe)).filter((style) => style.display !== "none").map((style) => style.stroke));
    assert.deepEqual(drawn.sort(), colours, sets);
  }
});
