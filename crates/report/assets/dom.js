// Finding and making elements, for every other script.
/* exported one, all, element, on */
"use strict";

/**
 * @param {string} selector
 * @param {ParentNode} within
 */
const one = (selector, within = document) => /** @type {HTMLElement} */ (within.querySelector(selector));

/**
 * @param {string} selector
 * @param {ParentNode} within
 */
const all = (selector, within = document) =>
  [.../** @type {NodeListOf<HTMLElement>} */ (within.querySelectorAll(selector))];

/**
 * @param {string} name a tag, with any classes after dots
 * @param {...(string | Node)} children
 */
function element(name, ...children) {
  const [tag, ...classes] = name.split(".");
  const made = document.createElement(tag);
  if (classes.length > 0) made.classList.add(...classes);
  made.append(...children);
  return made;
}

/**
 * @param {string} selector
 * @param {string} event
 * @param {(control: HTMLElement, number: number) => void} act
 */
function on(selector, event, act) {
  all(selector).forEach((control, i) => control.addEventListener(event, () => act(control, i)));
}
