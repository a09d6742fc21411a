// The lessons as pages.

import assert from "node:assert/strict";
import { PHONE, check, count, flaws, lessons, open, page, tabTo } from "../browser.mjs";

await check("every lesson of the course fits a phone, has both sides and a live gadget, and folds its answer", async () => {
  await page.setViewportSize(PHONE);
  for (const file of await lessons()) {
    await open(file);
    assert.equal(await count("#hit img, #miss img, #sides img"), 4, file);
    for (const side of ["miss", "hit"]) {
      await page.locator(`[data-random="${side}"]`).click();
      assert.equal(await count(`.on[data-side="${side}"]`), 1, file);
    }
    const answer = page.locator("#answer p").first();
    assert(await answer.isHidden(), file);
    await page.getByText("Show the answer").click();
    assert(await answer.isVisible(), file);
    assert.deepEqual(await flaws(), [], file);
  }
});

await check("the keyboard unfolds an answer of the course and its command, and goes on to the next lesson", async () => {
  await open("course/congest.html");
  for (const folded of [".answer", ".answer .commands"]) {
    await tabTo(`${folded} > summary`);
    await page.keyboard.press("Enter");
  }
  assert(await page.locator("#answer pre").isVisible());
  await tabTo('[rel="next"]');
  await page.keyboard.press("Enter");
  await page.waitForURL(/prover.html/);
});
