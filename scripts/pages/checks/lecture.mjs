// The lecture view.

import assert from "node:assert/strict";
import { button, check, count, lessons, open, page, tabTo, text } from "../browser.mjs";

const PROJECTORS = [{ width: 1920, height: 1080 }, { width: 1280, height: 720 }, { width: 1024, height: 768 }];

const heading = () => text("main :is(h1, h2):visible");

/** What is wrong with the current slide, for those at the back of the room. */
function faults() {
  const slide = /** @type {HTMLElement} */ (document.querySelector("main > .showing"));
  const paragraph = slide.querySelector("p:not(.eyebrow)") ?? slide;
  const letters = parseFloat(getComputedStyle(paragraph).fontSize);
  return [
    slide.scrollHeight > slide.clientHeight + 1 && "too tall",
    slide.scrollWidth > slide.clientWidth + 1 && "too wide",
    letters < Math.min(innerHeight / 40, innerWidth / 70) && `letters of ${letters} px`,
  ].filter(Boolean);
}

await check("the mouse enters the lecture view on the whole screen, turns slides, unfolds commands and leaves", async () => {
  await open("course/triangles.html");
  await button("Lecture view").click();
  await page.waitForFunction(() => document.fullscreenElement);
  assert.equal(await heading(), "INDEX and triangles");
  for (let slides = 0; slides < 6; slides++) await button("Next slide").click();
  await button("Previous slide").click();
  assert.equal(await heading(), "A hit beside a miss");
  const [hit, miss] = await Promise.all((await page.locator("#sides img").all()).map((image) => image.boundingBox()));
  assert(hit && miss && hit.x + hit.width <= miss.x && hit.width > 400);
  assert.equal(await count("pre:visible"), 0);
  await button("Commands").click();
  assert.equal(await count("pre:visible"), 1);
  await button("Leave").click();
  await page.waitForFunction(() => !document.fullscreenElement);
  assert((await count("main h2:visible")) > 5);
});

await check("in the lecture view the keys turn slides, step the protocol, move the slider and unfold the answer", async () => {
  await open("course/connectivity.html");
  await tabTo("#lecture");
  await page.keyboard.press("Enter");
  while ((await heading()) !== "The memory is the message") await page.keyboard.press("ArrowRight");
  for (const key of ["ArrowDown", "ArrowDown", "ArrowUp"]) await page.keyboard.press(key);
  assert.equal(await text(".room .current"), "v₁: []");
  await page.keyboard.press("PageDown");
  const budget = parseInt(await text("#allowed"));
  await page.keyboard.press("ArrowDown");
  assert.equal(parseInt(await text("#allowed")), budget - 1);
  await page.keyboard.press("c");
  assert.match(await text("pre:visible"), /lowbound fool/);
  await page.reload();
  assert.equal(parseInt(await text("#allowed")), budget - 1);
  assert.equal(await heading(), "Too little memory is fooled");
  await page.keyboard.press("End");
  assert.equal(await count("#answer p:visible"), 0);
  await page.keyboard.press("Space");
  assert((await count("#answer p:visible")) > 0);
  await page.keyboard.press("ArrowRight");
  await page.waitForURL(/passes.html/);
  assert.equal(await heading(), "More passes");
  await page.keyboard.press("ArrowLeft");
  await page.waitForURL(/connectivity.html/);
  assert.equal(await heading(), "Answer");
  await page.keyboard.press("Escape");
  assert.equal(await count(".lecture"), 0);
});

await check("a construction has a lecture view too, with one plot to a slide", async () => {
  await open("constructions/split-conn.html");
  const plots = await count(".plot");
  await page.keyboard.press("l");
  const shown = [];
  for (let slides = parseInt((await text("#place")).split("/")[1]); slides > 0; slides--) {
    shown.push(await count(".plot:visible"));
    await page.keyboard.press("ArrowRight");
  }
  assert(plots > 1);
  assert.deepEqual(shown.filter(Boolean), Array(plots).fill(1));
  await page.keyboard.press("Escape");
});

await check("in the lecture view every slide of every lesson fits a projector, in large letters", async () => {
  const files = await lessons();
  for (const size of PROJECTORS) {
    await page.setViewportSize(size);
    for (const file of files) {
      await open(file, "?slide=1");
      // The whole screen would have the size of the machine's own.
      await page.evaluate(() => {
        document.documentElement.requestFullscreen = async () => {};
        document.querySelector(".answer")?.setAttribute("open", "");
      });
      const slides = parseInt((await text("#place")).split("/")[1]);
      for (let slide = 1; slide <= slides; slide++) {
        assert.deepEqual(await page.evaluate(faults), [], `${file}, slide ${slide}, ${size.width} px wide`);
        if (slide < slides) await page.keyboard.press("ArrowRight");
      }
    }
  }
  await page.locator("#answer h2").evaluate((planted) => planted.setAttribute("style", "height: 200vh"));
  assert.deepEqual(await page.evaluate(faults), ["too tall"]);
});
