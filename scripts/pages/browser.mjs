// The browser, the binary and the pages, as the checks use them.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { chromium } from "playwright-core";

export const PHONE = { width: 360, height: 740 };
const DESK = { width: 1280, height: 720 };

const { positionals: [given, report], values: { only } } = parseArgs({ allowPositionals: true, options: { only: { type: "string" } } });
assert(given, "usage: node check.mjs BINARY [REPORT] [--only PATTERN]");
const binary = path.resolve(given);
export const scratch = mkdtempSync(path.join(tmpdir(), "lowbound-pages-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

/** @param {...string} words */
export const lowbound = (...words) => execFileSync(binary, words, { cwd: scratch, encoding: "utf8" });

/**
 * What a command that a page shows prints as JSON, whatever its exit status.
 * @param {string | null} command
 */
export function replay(command) {
  const words = (command ?? "").split(" ").slice(1).map((word) => word.replaceAll("'", ""));
  return JSON.parse(spawnSync(binary, [...words, "--json"], { cwd: scratch, encoding: "utf8" }).stdout);
}

/**
 * The path of a page of the report. Without a report, the least that has this page is made.
 * @param {string} file
 */
export function locate(file) {
  if (report || path.isAbsolute(file)) return path.resolve(report ?? "", file);
  const words = file.startsWith("course") ? ["--course"] : file.startsWith("constructions/") ? [path.parse(file).name] : [];
  const folder = path.join(scratch, `report${words.join("")}`);
  if (!existsSync(folder)) lowbound("report", ...words, "--out", folder);
  return path.join(folder, file);
}

const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
const browser = await chromium.launch({ executablePath });
export const page = await browser.newPage({ offline: true });
page.setDefaultTimeout(20_000);

/** @type {string[]} */
export const problems = [];
page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
page.on("pageerror", (error) => problems.push(error.message));
page.on("requestfailed", (request) => {
  if (request.failure()?.errorText !== "net::ERR_ABORTED") problems.push(`cannot load ${request.url()}`);
});
page.on("request", (request) => /^(file|data):/.test(request.url()) || problems.push(`requests ${request.url()}`));

/**
 * @param {string} file
 * @param {string} rest the query or the fragment of its address
 */
export async function open(file, rest = "") {
  await page.goto("about:blank");
  await page.goto(pathToFileURL(locate(file)).href + rest);
}

/** @param {string} selector */
export const text = (selector) => page.locator(selector).innerText();
/** @param {string} selector */
export const count = (selector) => page.locator(selector).count();
/** @param {string} name */
export const button = (name) => page.getByRole("button", { name, exact: true });

/**
 * Presses Tab until the focus is on `selector`.
 * @param {string} selector
 */
export async function tabTo(selector) {
  for (let tabs = 0; !(await count(`${selector}:focus`)); tabs++) {
    assert(tabs < 80, `the keyboard does not reach ${selector}`);
    await page.keyboard.press("Tab");
  }
}

/** The lessons' pages, in order. */
export async function lessons() {
  await open("course.html");
  const links = await page.locator(".cards a").evaluateAll((all) => all.map((link) => link.getAttribute("href") ?? ""));
  assert(links.length >= 8);
  return links;
}

/**
 * What is wrong with the open page's links and width.
 * @returns {Promise<string[]>}
 */
export async function flaws() {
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

let checked = 0;

/**
 * @param {string} fact
 * @param {() => Promise<void>} body
 */
export async function check(fact, body) {
  if (only && !new RegExp(only).test(fact)) return;
  checked++;
  try {
    await page.setViewportSize(DESK);
    await body();
    assert.deepEqual(problems, []);
    console.log(`ok      ${fact}`);
  } catch (error) {
    console.log(`FAILED  ${fact}\n${page.url()}\n${error instanceof Error ? error.stack : error}`);
    process.exitCode = 1;
  }
  problems.length = 0;
}

export async function finish() {
  await browser.close();
  assert(checked > 0, `no check matches ${only}`);
}
