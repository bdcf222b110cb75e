import {byId, element, onPress} from "./elements.js";
import {indexFrom, spanAt} from "./story.js";

/** The two maps of a run, which both lead to its rounds: the slider over the phases, and the outline of the steps. */
export class Timeline {
    /**
     * @param {import("./story.js").Story} story
     * @param {(index: number) => void} seek Takes an index into the story's rounds.
     */
    constructor(story, seek) {
        this.story = story;
        this.seek = seek;
        this.scrubber = /** @type {HTMLInputElement} */ (byId("scrubber"));
        this.scrubber.max = String(story.rounds.length - 1);
        this.scrubber.addEventListener("input", () => seek(this.scrubber.valueAsNumber));

        this.bands = story.phases.map((phase) => this.addMark("band", phase.title, phase.first, phase.last));
        for (const {round} of story.rounds.filter((each) => each.cuts))
            this.addMark("cut", "", round);

        this.rows = story.steps.map((step, index) => {
            const phase = story.phases.find((each) => each.first === step.first);
            if (phase)
                this.addRow("phase", phase.name, phase);
            if (step.purpose && (phase || step.purpose !== story.steps[index - 1].purpose))
                byId("outline").append(element("p", "", step.purpose));
            return this.addRow("step", step.title, step);
        });
    }

    /**
     * @param {string} className
     * @param {string} text
     * @param {number} first
     * @param {number} [last] Makes it a band, which starts where the round before `first` stands.
     * @returns {HTMLElement}
     */
    addMark(className, text, first, last) {
        const {rounds} = this.story;
        const percent = 100 / (rounds.length - 1);
        const start = indexFrom(rounds, first) - (last === undefined ? 0 : 1);
        const mark = element("div", className, text);
        mark.style.left = `${start * percent}%`;
        if (last !== undefined)
            mark.style.width = `${(indexFrom(rounds, last) - start) * percent}%`;
        return byId("bands").appendChild(mark);
    }

    /**
     * @param {string} className
     * @param {string} title
     * @param {import("./story.js").Span} span
     * @returns {HTMLElement}
     */
    addRow(className, title, span) {
        const count = span.last - span.first + 1;
        const row = element("button", className, element("span", "", title), element("span", "", String(count)));
        row.title = count === 1 ? `Round ${span.first}` : `Rounds ${span.first} to ${span.last}`;
        onPress(row, () => this.seek(indexFrom(this.story.rounds, span.first)));
        return byId("outline").appendChild(row);
    }

    /**
     * @param {number} index
     * @param {string} moment Such as "Round 94 of 219".
     */
    show(index, moment) {
        const {rounds, phases, steps} = this.story;
        byId("counter").textContent = moment;
        this.scrubber.valueAsNumber = index;
        this.scrubber.setAttribute("aria-valuetext", moment);
        const phase = spanAt(phases, rounds[index].round);
        this.bands.forEach((band, place) => band.classList.toggle("current", phases[place] === phase));
        const step = spanAt(steps, rounds[index].round);
        this.rows.forEach((row, place) => {
            if (steps[place] !== step) {
                row.removeAttribute("aria-current");
            } else if (!row.hasAttribute("aria-current")) {
                row.setAttribute("aria-current", "step");
                // scrollIntoView() would also scroll a page that has this one in a frame.
                const outline = byId("outline");
                outline.scrollTop = row.offsetTop - (outline.clientHeight - row.offsetHeight) / 2;
            }
        });
    }
}
