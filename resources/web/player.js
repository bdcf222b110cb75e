import {byId, clamp} from "./elements.js";
import {indexFrom, spanAt} from "./story.js";
import {Panel} from "./panel.js";
import {Stage} from "./stage.js";
import {Timeline} from "./timeline.js";

/** Knows where the reader is, at a round or on a page of the guided tour, and has the parts show it. */
export class Player {
    /**
     * @param {import("./story.js").Story} story
     * @param {import("./drawings.js").Store} store
     * @param {() => void} moved Called whenever something else is on show.
     */
    constructor(story, store, moved) {
        this.story = story;
        this.moved = moved;
        this.stage = new Stage(store, story.bounds);
        this.panel = new Panel(story, store);
        this.timeline = new Timeline(story, (index) => this.seek(index));
        this.speed = /** @type {HTMLSelectElement} */ (byId("speed"));
        /** Into the story's rounds. */
        this.index = 0;
        /** Into its pages, or -1 outside the guided tour. */
        this.page = -1;
        this.playing = false;
        this.timer = 0;
        this.narrow = matchMedia("(max-width: 800px)");
        this.narrow.addEventListener("change", () => this.touring && this.turnTo(this.page, false));
    }

    /** @returns {boolean} */
    get touring() {
        return this.page >= 0;
    }

    /** @returns {number} */
    get round() {
        return this.story.rounds[this.index].round;
    }

    /** @returns {number} */
    get lastRound() {
        return this.story.rounds[this.story.rounds.length - 1].round;
    }

    /** @returns {boolean} Whether the highlights are playing. */
    get playsHighlights() {
        return this.playing && this.speed.value === "0";
    }

    /**
     * @param {number} index
     * @param {boolean} playing Whether to go on from there.
     */
    seek(index, playing = false) {
        const {rounds, steps, opening, bounds} = this.story;
        if (this.touring)
            this.stage.fit(bounds, true);
        this.page = -1;
        this.index = clamp(index, 0, rounds.length - 1);
        this.playing = playing && this.round < this.lastRound;
        const round = rounds[this.index];
        const step = spanAt(steps, round.round);
        this.stage.show("callouts");
        this.panel.caption(round, step && this.playsHighlights ? step.line : "");
        this.show(round.picture, step ? step.passage : opening, `Round ${round.round} of ${this.lastRound}`, "");
        if (this.playing) {
            const stay = this.playsHighlights ? round.milliseconds : 1000 / Number(this.speed.value);
            this.timer = setTimeout(() => this.advance(), stay);
        }
    }

    /**
     * @param {number} number
     * @param {boolean} gently
     */
    turnTo(number, gently = true) {
        const {rounds, pages} = this.story;
        this.page = clamp(number, 0, pages.length - 1);
        this.playing = false;
        const page = pages[this.page];
        const shot = this.narrow.matches ? page.narrow : page.wide;
        this.index = indexFrom(rounds, page.round);
        this.stage.show("callouts", shot);
        this.panel.caption(page.showsRound ? rounds[this.index] : undefined);
        byId("page-number").textContent = `${this.page + 1} / ${pages.length}`;
        this.show(page.picture, page.passage, page.moment, shot.words);
        this.stage.fit(shot.camera, gently);
    }

    /**
     * @param {import("./story.js").Picture} picture
     * @param {import("./story.js").Html} passage
     * @param {string} moment
     * @param {string} callouts
     */
    show(picture, passage, moment, callouts) {
        clearTimeout(this.timer);
        document.body.classList.toggle("touring", this.touring);
        document.body.classList.toggle("playing", this.playing);
        byId("play").setAttribute("aria-label", this.playing ? "Pause" : "Play");
        byId("tour").textContent = this.touring ? "Leave tour" : "Guided tour";
        byId("caption").setAttribute("aria-live", this.playing ? "off" : "polite");
        byId("stage").setAttribute("aria-label", `The amoebots. ${moment}. ${callouts}`);
        const atStart = this.touring ? this.page === 0 : this.index === 0;
        const atEnd = this.touring ? this.page === this.story.pages.length - 1 : this.round === this.lastRound;
        // A button that is really disabled would lose the keyboard's focus.
        for (const id of ["previous-step", "previous-round", "back"])
            byId(id).setAttribute("aria-disabled", String(atStart));
        for (const id of ["next-step", "next-round", "next"])
            byId(id).setAttribute("aria-disabled", String(atEnd));
        this.stage.show("picture", picture);
        this.panel.explain(passage, picture);
        this.timeline.show(this.index, moment);
        this.moved();
    }

    /** Plays the next round that the speed does not leave out. */
    advance() {
        const {rounds} = this.story;
        let next = this.index + 1;
        while (this.playsHighlights && next < rounds.length - 1 && rounds[next].milliseconds === 0)
            ++next;
        this.seek(next, true);
    }

    togglePlay() {
        this.seek(this.round === this.lastRound ? 0 : this.index, !this.playing);
    }

    /** The tour starts at the step on show, or from the beginning if the run is at either end. */
    toggleTour() {
        const step = spanAt(this.story.steps, this.round);
        if (this.touring)
            this.seek(this.index);
        else
            this.turnTo(step && this.round < this.lastRound ? indexFrom(this.story.pages, step.first) : 0);
    }

    /** @param {number} by Rounds, or pages of the tour. */
    shift(by) {
        if (this.touring)
            this.turnTo(this.page + by);
        else
            this.seek(this.index + by);
    }

    /**
     * Goes to the last round of a step or phase, where its result shows.
     * @param {import("./story.js").Span[]} spans
     * @param {number} sign
     */
    stride(spans, sign) {
        const {rounds} = this.story;
        const landings = spans.map((span) => indexFrom(rounds, span.last + 1) - (span.last < this.lastRound ? 1 : 0));
        this.seek(sign > 0 ? Math.min(rounds.length, ...landings.filter((index) => index > this.index))
            : Math.max(0, ...landings.filter((index) => index < this.index)));
    }
}
