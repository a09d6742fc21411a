// The gallery, the introduction, and what every page must keep to.

import assert from "node:assert/strict";
import { readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { PHONE, check, count, flaws, locate, lowbound, open, page, problems, scratch, text } from "../browser.mjs";

const HOSTILE = fileURLToPath(new URL("../../../crates/report/tests/hostile.json", import.meta.url));

await check("the gallery filters, and the link keeps the filter", async () => {
  await open("index.html");
  await page.getByLabel("game").selectOption("PERM");
  await page.getByLabel("Search").fill("windmill");
  await page.reload();
  const shown = await page.locator("#gallery li:visible strong").allInnerTexts();
  assert(shown.length > 0 && shown.every((id) => id.startsWith("windmill-perm")), String(shown));
});

await check("the gallery's search finds the bounds for a pattern by any of its names", async () => {
  lowbound("report", "nonbipartite", "triangle-index", "even-cycle", "four-cycles", "split-conn", "--out", "searched");
  await open(path.join(scratch, "searched/index.html"));
  const [triangles, squares] = [["nonbipartite", "triangle-index"], ["even-cycle", "four-cycles"]];
  const searches = { triangle: triangles, Triangles: triangles, K3: triangles, C4: squares, "C₄": squares, "4-cycle": squares,
    "theorem 38": ["split-conn"], conn: ["split-conn"], C44: [] };
  for (const [words, found] of Object.entries(searches)) {
    await page.getByLabel("Search").fill(words);
    assert.deepEqual(await page.locator("#gallery li:visible strong").allInnerTexts(), found, words);
  }
});

await check("the introduction's two confused inputs fall on different sides", async () => {
  await open("method.html");
  for (const [i, answer] of ["disjoint", "intersecting"].entries()) {
    await page.locator("#moral a").nth(i).click();
    await page.locator(".sides .on", { hasText: answer }).waitFor();
  }
});

await check("every page fits a phone, has no broken link, and its live gadget responds", async () => {
  await page.setViewportSize(PHONE);
  const site = path.dirname(locate("index.html"));
  const files = readdirSync(site, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".html"));
  assert(files.length > 10);
  for (const file of files) {
    await open(path.join(site, file));
    problems.push(...(await flaws()).map((flaw) => `${file}: ${flaw}`));
    for (const side of file.startsWith("constructions") ? ["miss", "hit"] : []) {
      await page.locator(`[data-random="${side}"]`).dispatchEvent("click");
      assert.equal(await count(`.on[data-side="${side}"]`), 1, file);
    }
  }
});

await check("a hostile label stays text", async () => {
  await page.setViewportSize(PHONE);
  lowbound("report", HOSTILE, "--out", "hostile");
  await open(path.join(scratch, "hostile/constructions/hostile.html"), "#sets=0.0");
  const label = '</script><b>&"_%\\';
  assert((await page.locator("#graph .vertex title").allTextContents()).includes(label));
  assert((await text("#rooms")).includes(label));
  assert.equal(await count("script:not([src])"), 1);
  assert.deepEqual(await flaws(), []);
});

await check("these checks notice a planted error, broken link and wide element", async () => {
  const planted = path.join(scratch, "planted.html");
  writeFileSync(planted, '<a href="gone.html"></a><p style="width: 900px">.</p><script>missing()</script>');
  await page.setViewportSize(PHONE);
  await open(planted);
  assert.equal((await flaws()).length, 2);
  assert.equal(problems.splice(0).length, 1);
});
