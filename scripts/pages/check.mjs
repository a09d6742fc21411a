// Drives the report's pages in headless Chromium, from file://.
//
//   node scripts/pages/check.mjs BINARY [REPORT]
//
// REPORT is a folder that `lowbound report` wrote; without it, one is made. The browser is
// $CHROMIUM, or else the `chromium` on the PATH.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const PHONE = { width: 360, height: 740 };
const HOSTILE = fileURLToPath(new URL("../../crates/report/tests/hostile.json", import.meta.url));

const [given, report] = process.argv.slice(2);
assert(given, "usage: node check.mjs BINARY [REPORT]");
const binary = path.resolve(given);
const scratch = mkdtempSync(path.join(tmpdir(), "lowbound-pages-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

/** @param {...string} words */
const lowbound = (...words) => execFileSync(binary, words, { cwd: scratch, encoding: "utf8" });

const site = path.resolve(report ?? path.join(scratch, "lowbound-report"));
if (!report) lowbound("report");

const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
const browser = await chromium.launch({ executablePath });
const page = await browser.newPage({ offline: true });
page.setDefaultTimeout(20_000);

/** @type {string[]} */
const problems = [];
page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
page.on("pageerror", (error) => problems.push(error.message));
page.on("requestfailed", (request) => {
  if (request.failure()?.errorText !== "net::ERR_ABORTED") problems.push(`cannot load ${request.url()}`);
});
page.on("request", (request) => /^(file|data):/.test(request.url()) || problems.push(`requests ${request.url()}`));

/**
 * @param {string} file
 * @param {string} hash
 */
async function open(file, hash = "") {
  await page.goto("about:blank");
  await page.goto(pathToFileURL(path.resolve(site, file)).href + hash);
}

/** @param {string} selector */
const text = (selector) => page.locator(selector).innerText();
/** @param {string} selector */
const count = (selector) => page.locator(selector).count();
/** @param {string} name */
const button = (name) => page.getByRole("button", { name, exact: true });

/**
 * What is wrong with the open page's links and width.
 * @returns {Promise<string[]>}
 */
async function flaws() {
  const { links, overflow } = await page.evaluate(() => ({
    links: [...document.querySelectorAll("[href], [src]")].map(
      (part) => new URL(part.getAttribute("href") ?? part.getAttribute("src") ?? "", location.href).href,
    ),
    overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
  }));
  const broken = [...new Set(links)].map((link) => new URL(link)).filter((link) => {
    if (link.protocol !== "file:") return link.protocol !== "data:";
    if (!existsSync(fileURLToPath(link))) return true;
    const anchor = link.hash.slice(1);
    return anchor && !anchor.includes("=") && !readFileSync(fileURLToPath(link), "utf8").includes(`id="${anchor}"`);
  });
  return [...broken.map((link) => `broken link ${link}`), ...(overflow > 0 ? [`${overflow} px too wide`] : [])];
}

/**
 * @param {string} fact
 * @param {() => Promise<void>} body
 */
async function check(fact, body) {
  try {
    await body();
    assert.deepEqual(problems, []);
    console.log(`ok      ${fact}`);
  } catch (error) {
    console.log(`FAILED  ${fact}\n${page.url()}\n${error instanceof Error ? error.stack : error}`);
    process.exitCode = 1;
  }
  problems.length = 0;
}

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
  for (let tabs = 0; !(await count("[data-bit]:focus")); tabs++) {
    assert(tabs < 50);
    await page.keyboard.press("Tab");
  }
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

await check("the step-through shows the bits that `lowbound run` counts", async () => {
  await open("constructions/split-conn.html");
  await button("disjoint").click();
  await page.locator("#algorithm").selectOption("isolated-vertex");
  while ((await button("Next turn").getAttribute("aria-disabled")) === "false") await button("Next turn").click();
  await page.reload();
  const words = (await text("#run")).split(" ").slice(1).map((word) => word.replaceAll("'", ""));
  const run = JSON.parse(lowbound(...words, "--json"));
  assert.equal(Number(await text("#crossed")), run.transcript_bits);
  assert.equal(await count("#turns li"), run.messages.length + 1);
  assert.equal(run.passes, 2);
});

await check("the gallery filters, and the link keeps the filter", async () => {
  await open("index.html");
  await page.getByLabel("game").selectOption("PERM");
  await page.getByLabel("Search").fill("windmill");
  await page.reload();
  const shown = await page.locator("#gallery li:visible strong").allInnerTexts();
  assert(shown.length > 0 && shown.every((id) => id.startsWith("windmill-perm")), String(shown));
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
  const files = readdirSync(site, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".html"));
  assert(files.length > 10);
  for (const file of files) {
    await open(file);
    problems.push(...(await flaws()).map((flaw) => `${file}: ${flaw}`));
    for (const side of file.startsWith("constructions") ? ["miss", "hit"] : []) {
      await page.locator(`[data-random="${side}"]`).dispatchEvent("click");
      assert.equal(await count(`.on[data-side="${side}"]`), 1, file);
    }
  }
});

await check("a hostile label stays text", async () => {
  lowbound("report", HOSTILE, "--out", "hostile");
  await open(path.join(scratch, "hostile/constructions/hostile.html"), "#sets=0.0");
  const label = '</script><b>&"_%\\';
  assert((await page.locator("#graph .vertex title").allTextContents()).includes(label));
  assert((await text("#turns")).includes(label));
  assert.equal(await count("script"), 2);
  assert.deepEqual(await flaws(), []);
});

await check("these checks notice a planted error, broken link and wide element", async () => {
  const planted = path.join(scratch, "planted.html");
  writeFileSync(planted, '<a href="gone.html"></a><p style="width: 900px">.</p><script>missing()</script>');
  await open(planted);
  assert.equal((await flaws()).length, 2);
  assert.equal(problems.splice(0).length, 1);
});

await browser.close();
