// The lecture view: one section at a time on the whole screen. `?slide=3` in the address opens it.
/* global one, all, on */
"use strict";

(() => {
  if (!one("#lecture")) return;
  /** The letters shrink by these steps until a slide fits. One that still does not is scrolled. */
  const FITS = [1, 0.93, 0.86, 0.8, 0.74, 0.68, 0.62];
  const root = document.documentElement;

  /** A section, or one of its plots, which each get a slide of their own. */
  const slides = all("main > header, main > section").flatMap((section) => {
    const plots = all(":scope > .plot", section);
    const hasMore = section.querySelector(":scope > :not(h2, p, .plot)") || plots.length === 0;
    return [...(hasMore ? [null] : []), ...plots].map((plot) => ({ section, plot }));
  });
  /** The current slide, or −1 outside the lecture view. */
  let place = -1;
  /** A new page loses the full screen, and may ask for it only at the next key or click. */
  let wantsScreen = false;

  function fit() {
    if (place < 0) return;
    const { section } = slides[place];
    FITS.find((share) => {
      root.style.setProperty("--fit", String(share));
      return section.scrollHeight <= section.clientHeight + 1;
    });
  }

  /** @param {number} next */
  function show(next) {
    place = next;
    all(".showing, .with-plot").forEach((part) => part.classList.remove("showing", "with-plot"));
    root.classList.toggle("lecture", place >= 0);
    one("#lectern").hidden = place < 0;
    const address = new URL(location.href);
    address.search = place < 0 ? "" : `slide=${place + 1}`;
    history.replaceState(null, "", address);
    if (place < 0) return;
    const { section, plot } = slides[place];
    section.classList.add("showing");
    section.classList.toggle("with-plot", plot !== null);
    plot?.classList.add("showing");
    one("#place").textContent = `${place + 1} / ${slides.length}`;
    fit();
  }

  function fillScreen() {
    wantsScreen = false;
    // Where the browser refuses, the view still fills its window.
    root.requestFullscreen?.().catch(() => {});
  }

  function enter() {
    const reached = slides.findIndex(({ section, plot }) => (plot ?? section).getBoundingClientRect().bottom > innerHeight / 4);
    show(scrollY === 0 ? 0 : Math.max(0, reached));
    fillScreen();
  }

  function leave() {
    if (place < 0) return;
    const { section, plot } = slides[place];
    show(-1);
    if (document.fullscreenElement) document.exitFullscreen();
    (plot ?? section).scrollIntoView();
  }

  /** @param {1 | -1} way */
  function turn(way) {
    const folded = slides[place].section.querySelector("details.answer:not([open])");
    const lesson = /** @type {HTMLAnchorElement | null} */ (document.querySelector(`a[rel="${way > 0 ? "next" : "prev"}"]`));
    if (way > 0 && folded) folded.setAttribute("open", "");
    else if (slides[place + way]) show(place + way);
    else if (lesson) location.assign(`${lesson.href}?slide=${way > 0 ? 1 : "last"}`);
  }

  function unfold() {
    const isOpen = root.classList.toggle("with-commands");
    one("#unfold").setAttribute("aria-pressed", String(isOpen));
    all("details.commands").forEach((commands) => commands.toggleAttribute("open", isOpen));
    fit();
  }

  /**
   * Steps the slide's protocol, or moves its slider.
   * @param {1 | -1} way
   * @returns {boolean} whether it has either
   */
  function nudge(way) {
    const { section } = slides[place];
    const button = one(`[data-step="${way > 0 ? "on" : "back"}"]`, section);
    const range = /** @type {HTMLInputElement | null} */ (section.querySelector('input[type="range"]'));
    button?.click();
    range?.stepDown(way);
    range?.dispatchEvent(new Event("input"));
    return Boolean(button ?? range);
  }

  /** @type {Record<string, () => boolean | void>} false leaves the key to the browser */
  const keys = {
    ArrowRight: () => turn(1),
    PageDown: () => turn(1),
    " ": () => turn(1),
    ArrowLeft: () => turn(-1),
    PageUp: () => turn(-1),
    ArrowDown: () => nudge(1),
    ArrowUp: () => nudge(-1),
    Home: () => show(0),
    End: () => show(slides.length - 1),
    Escape: leave,
    c: unfold,
    f: fillScreen,
  };

  addEventListener("keydown", (event) => {
    const target = /** @type {HTMLElement} */ (event.target);
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (place < 0) {
      if (event.key === "l" && !target.matches("input, select")) enter();
      return;
    }
    // Left and right always turn the slide, even after a click on a control.
    const isOwn = event.key === " " ? target.matches("button, summary, select") : target.matches("select") && /Arrow(Up|Down)/.test(event.key);
    if (isOwn && target.checkVisibility()) return;
    if (!Object.hasOwn(keys, event.key)) return;
    if (wantsScreen && event.key !== "Escape") fillScreen();
    if (keys[event.key]() !== false) event.preventDefault();
  });
  on("#lecture", "click", enter);
  on("#leave", "click", leave);
  on("#unfold", "click", unfold);
  on("#earlier, #later", "click", (_, isLater) => {
    if (wantsScreen) fillScreen();
    turn(isLater ? 1 : -1);
  });
  on("details", "toggle", fit);
  on("main", "change", fit);
  addEventListener("resize", fit);
  addEventListener("load", fit);
  document.fonts.addEventListener("loadingdone", fit);

  one("#lecture").hidden = false;
  const asked = new URLSearchParams(location.search).get("slide");
  if (asked !== null) {
    wantsScreen = true;
    show(asked === "last" ? slides.length - 1 : Math.min(Math.max(1, parseInt(asked) || 1), slides.length) - 1);
  }
})();
