import {byId, clamp, element} from "./elements.js";

/**
 * Lists the terms, and shows the meaning of an underlined word that is pointed at, tapped or given the focus.
 * @param {import("./story.js").Term[]} terms
 */
export function setUpGlossary(terms) {
    for (const {words, meaning} of terms)
        byId("terms").append(element("dt", "", words), element("dd", "", meaning));

    const tip = byId("meaning");
    /** @param {Event} event */
    const follow = ({target}) => {
        const word = target instanceof HTMLElement ? target : tip;
        const term = terms.find((each) => each.name === word.dataset.term);
        tip.hidden = !term;
        if (!term)
            return;
        tip.replaceChildren(element("b", "", `${term.name}: `), term.meaning);
        word.setAttribute("aria-describedby", tip.id);
        // Its size depends on the room to its right.
        tip.style.left = "0";
        const {left, top, bottom} = word.getBoundingClientRect();
        const fitsBelow = bottom + tip.offsetHeight + 14 < innerHeight;
        tip.style.top = `${fitsBelow ? bottom + 6 : top - tip.offsetHeight - 6}px`;
        tip.style.left = `${clamp(left, 8, innerWidth - tip.offsetWidth - 8)}px`;
    };
    for (const type of ["pointerover", "focusin"])
        document.addEventListener(type, follow);
    for (const type of ["keydown", "wheel", "touchmove"])
        document.addEventListener(type, () => (tip.hidden = true), {passive: true});
}
