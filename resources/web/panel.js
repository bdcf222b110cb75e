import {byId, element, svgElement} from "./elements.js";
import {pathsOf} from "./drawings.js";

/** The words beside the picture: caption, explanation, legend and verdict. */
export class Panel {
    /**
     * @param {import("./story.js").Story} story
     * @param {import("./drawings.js").Store} store
     */
    constructor(story, store) {
        this.passage = "";
        const svgOf = (/** @type {import("./story.js").Emblem} */ {drawing, width, height}) => {
            const svg = svgElement("svg", {viewBox: `0 0 ${width} ${height}`, "aria-hidden": "true"});
            svg.append(pathsOf(store, drawing));
            return svg;
        };
        this.entries = story.legend.map((entry) => element("li", "", svgOf(entry), entry.name));
        byId("compass").append(svgOf(story.compass));
        const {kind, result, sentence} = story.verdict;
        byId("verdict").className = kind;
        byId("verdict").append(element("b", "", result), " ", sentence);
    }

    /**
     * @param {import("./story.js").Html} passage
     * @param {import("./story.js").Picture} picture
     */
    explain(passage, picture) {
        byId("legend").replaceChildren(...picture.legend.map((number) => this.entries[number]));
        // Within a step, the reader keeps their place and what they have unfolded.
        if (passage === this.passage)
            return;
        this.passage = passage;
        byId("passage").innerHTML = passage;
        for (const scroller of document.querySelectorAll("#words, aside, #explanation"))
            scroller.scrollTop = 0;
    }

    /**
     * @param {import("./story.js").Round} [round] None for a picture that shows no round.
     * @param {string} [line] Stands in for the round's own words, which the highlights leave no time to read.
     */
    caption(round, line) {
        const sentence = byId("sentence");
        byId("caption").hidden = !round;
        sentence.classList.toggle("line", Boolean(line));
        if (line)
            sentence.textContent = line;
        else
            sentence.innerHTML = round ? round.sentence : "";
        byId("round-facts").textContent = round && !line ? round.facts : "";

        const lit = Boolean(round && round.globalBeep);
        const lamp = byId("lamp");
        lamp.classList.toggle("lit", lit);
        lamp.textContent = round && round.clock > 0 ? `Clock: ${round.clock} heads` : "Global circuit";
        lamp.title = lit ? "The global circuit beeps" : "The global circuit is silent";
    }
}
