import {byId, clamp} from "./elements.js";
import {pathsOf} from "./drawings.js";

/** @typedef {{x: number, y: number, spacing: number}} View Its centre, and the pixels along an edge of the grid. */

const flightMilliseconds = 500;
const greatestSpacing = 400;
/** As in the window's guided tour. */
const greatestFittedSpacing = 66;

/** Shows a picture, and lets the reader pan and zoom it. */
export class Stage {
    /**
     * @param {import("./drawings.js").Store} store
     * @param {import("./story.js").Box} bounds
     */
    constructor(store, bounds) {
        this.store = store;
        this.bounds = bounds;
        this.svg = byId("stage");
        /** What a change of size keeps in view, until the reader moves. */
        this.camera = bounds;
        this.moved = false;
        this.view = this.viewOf(bounds);
        this.flight = 0;
        /** @type {Map<number, {x: number, y: number}>} */
        this.fingers = new Map();

        new ResizeObserver(() => this.look(this.moved ? this.view : this.viewOf(this.camera))).observe(this.svg);
        this.svg.addEventListener("wheel", (event) => this.wheel(event), {passive: false});
        this.svg.addEventListener("pointerdown", (event) => {
            if (event.button === 2)
                return;
            this.svg.setPointerCapture(event.pointerId);
            this.fingers.set(event.pointerId, this.placeOf(event));
        });
        this.svg.addEventListener("pointermove", (event) => this.drag(event));
        this.svg.addEventListener("lostpointercapture", (event) => this.fingers.delete(event.pointerId));
    }

    /**
     * @param {"picture" | "callouts"} id
     * @param {import("./story.js").Layer} [layer]
     */
    show(id, layer) {
        const group = byId(id);
        group.replaceChildren(layer ? pathsOf(this.store, layer.drawing) : "");
        group.setAttribute("transform", `scale(${layer ? 1 / layer.unitsPerEdge : 1})`);
    }

    /**
     * @param {import("./story.js").Box} camera
     * @param {boolean} gently
     */
    fit(camera, gently) {
        cancelAnimationFrame(this.flight);
        this.camera = camera;
        this.moved = false;
        const from = this.view;
        const start = performance.now();
        const flies = gently && !matchMedia("(prefers-reduced-motion: reduce)").matches;
        const advance = () => {
            const time = flies ? Math.min(1, (performance.now() - start) / flightMilliseconds) : 1;
            const share = time * time * (3 - 2 * time);
            const to = this.viewOf(camera);
            this.look({
                x: from.x + (to.x - from.x) * share,
                y: from.y + (to.y - from.y) * share,
                spacing: from.spacing * (to.spacing / from.spacing) ** share,
            });
            if (time < 1)
                this.flight = requestAnimationFrame(advance);
        };
        advance();
    }

    /**
     * Zooms, and takes what is at one pixel to another. Both count from the middle of the stage.
     * @param {number} factor
     * @param {{x: number, y: number}} from
     * @param {{x: number, y: number}} to
     */
    move(factor, from = {x: 0, y: 0}, to = from) {
        cancelAnimationFrame(this.flight);
        this.moved = true;
        const before = this.view;
        const spacing = clamp(before.spacing * factor, this.viewOf(this.bounds).spacing / 3, greatestSpacing);
        const [left, top, width, height] = this.bounds;
        this.look({
            x: clamp(before.x + from.x / before.spacing - to.x / spacing, left, left + width),
            y: clamp(before.y + from.y / before.spacing - to.y / spacing, top, top + height),
            spacing,
        });
    }

    /** @param {View} view */
    look(view) {
        this.view = view;
        const width = this.svg.clientWidth / view.spacing;
        const height = this.svg.clientHeight / view.spacing;
        this.svg.setAttribute("viewBox", `${view.x - width / 2} ${view.y - height / 2} ${width} ${height}`);
    }

    /**
     * @param {import("./story.js").Box} box
     * @returns {View}
     */
    viewOf([left, top, width, height]) {
        const {clientWidth, clientHeight} = this.svg;
        const margins = Math.min(clientWidth, clientHeight) / 16;
        const spacing = Math.min((clientWidth - margins) / width, (clientHeight - margins) / height);
        // A hidden frame has no size at all.
        return {x: left + width / 2, y: top + height / 2, spacing: clamp(spacing, 0.001, greatestFittedSpacing)};
    }

    /**
     * @param {MouseEvent} event
     * @returns {{x: number, y: number}} From the middle of the stage.
     */
    placeOf(event) {
        const box = this.svg.getBoundingClientRect();
        return {x: event.clientX - box.left - box.width / 2, y: event.clientY - box.top - box.height / 2};
    }

    /** @param {WheelEvent} event */
    wheel(event) {
        event.preventDefault();
        const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : event.deltaY * 30;
        // A pinch on a touchpad comes as small turns of the wheel with Ctrl.
        this.move(Math.exp(-clamp(pixels * (event.ctrlKey ? 0.01 : 0.002), -0.4, 0.4)), this.placeOf(event));
    }

    /** @param {PointerEvent} event */
    drag(event) {
        const from = this.fingers.get(event.pointerId);
        if (!from)
            return;
        const to = this.placeOf(event);
        this.fingers.set(event.pointerId, to);
        const other = [...this.fingers.values()].find((finger) => finger !== to);
        if (!other) {
            this.move(1, from, to);
            return;
        }
        const [before, after] = [from, to].map((finger) => ({
            x: (finger.x + other.x) / 2,
            y: (finger.y + other.y) / 2,
            gap: Math.max(1, Math.hypot(finger.x - other.x, finger.y - other.y)),
        }));
        this.move(after.gap / before.gap, before, after);
    }
}
