// What ui/pictures/publishing/web_story.cpp writes into the page. Lengths are in edges of the grid, from the middle of
// the structure. Html is escaped there; every other string is plain text.

/**
 * @typedef {string} Html
 * @typedef {[x: number, y: number, width: number, height: number]} Box
 * @typedef {{drawing: number, unitsPerEdge: number}} Layer
 * @typedef {Layer & {legend: number[]}} Picture
 * @typedef {Layer & {camera: Box, words: string}} Shot The callouts of a page, and what to show of it.
 * @typedef {{drawing: number, width: number, height: number}} Emblem A small drawing, and its size in its own units.
 * @typedef {Emblem & {name: string}} LegendEntry
 * @typedef {{name: string, words: string, meaning: string}} Term
 * @typedef {{first: number, last: number}} Span Rounds, both included.
 * @typedef {Span & {title: string, name: string}} Phase
 * @typedef {Span & {title: string, purpose: string, line: string, passage: Html}} Step
 */

/**
 * @typedef {object} Round
 * @property {number} round
 * @property {Picture} picture
 * @property {Html} sentence
 * @property {string} facts
 * @property {boolean} globalBeep
 * @property {number} clock How many amoebots are alive in the clock.
 * @property {boolean} cuts
 * @property {number} milliseconds In the highlights, which leave out the rounds with none.
 */

/**
 * @typedef {object} Page One stop of the guided tour.
 * @property {number} round
 * @property {string} moment Such as "After round 86 of 219".
 * @property {boolean} showsRound Whether the round's caption goes with the picture.
 * @property {Html} passage
 * @property {Picture} picture
 * @property {Shot} wide
 * @property {Shot} narrow
 */

/**
 * @typedef {object} Story
 * @property {Box} bounds
 * @property {Emblem} compass
 * @property {Html} opening
 * @property {{kind: string, result: string, sentence: string}} verdict
 * @property {Phase[]} phases
 * @property {Step[]} steps
 * @property {Round[]} rounds Ascending from 0 to the last. A large run may have only the guided tour's.
 * @property {Page[]} pages
 * @property {LegendEntry[]} legend
 * @property {Term[]} glossary
 */

/**
 * @template {Span} T
 * @param {T[]} spans
 * @param {number} round
 * @returns {T | undefined} None for round 0.
 */
export function spanAt(spans, round) {
    return spans.find((span) => span.first <= round && round <= span.last);
}

/**
 * @param {{round: number}[]} list Ascending.
 * @param {number} round
 * @returns {number} The index of the first item from that round on, or else of the last.
 */
export function indexFrom(list, round) {
    const index = list.findIndex((item) => item.round >= round);
    return index < 0 ? list.length - 1 : index;
}
