import {byId, onPress} from "./elements.js";

const zoomFactor = 1.4;
const panPixels = 80;

/**
 * @param {KeyboardEvent} event
 * @returns {boolean} Whether the control with the focus, or the browser, has its own use for the key.
 */
function isTaken(event) {
    const {key, target} = event;
    if (event.altKey || event.metaKey || (event.ctrlKey && !key.startsWith("Arrow")))
        return true;
    return Boolean(document.querySelector("dialog[open]")) ||
        (key === " " && target instanceof Element && target.matches("button, summary, select"));
}

/**
 * Binds the buttons and the keys.
 * @param {import("./player.js").Player} player
 */
export function setUpCommands(player) {
    const {stage, story} = player;
    const open = (/** @type {string} */ id) => /** @type {HTMLDialogElement} */ (byId(id)).showModal();
    const pan = (/** @type {number} */ x, /** @type {number} */ y) => stage.move(1, {x, y}, {x: 0, y: 0});
    /** @type {[button: string, keys: string[], action: () => void][]} */
    const commands = [
        ["play", [" "], () => (player.touring ? player.shift(1) : player.togglePlay())],
        ["previous-round", ["ArrowLeft"], () => player.shift(-1)],
        ["next-round", ["ArrowRight"], () => player.shift(1)],
        ["back", ["PageUp"], () => player.shift(-1)],
        ["next", ["PageDown"], () => player.shift(1)],
        ["previous-step", ["Shift+ArrowLeft"], () => player.stride(story.steps, -1)],
        ["next-step", ["Shift+ArrowRight"], () => player.stride(story.steps, 1)],
        ["", ["Ctrl+ArrowLeft"], () => player.stride(story.phases, -1)],
        ["", ["Ctrl+ArrowRight"], () => player.stride(story.phases, 1)],
        ["", ["Home"], () => player.shift(-Infinity)],
        ["", ["End"], () => player.shift(Infinity)],
        ["tour", ["t"], () => player.toggleTour()],
        ["", ["Escape"], () => player.seek(player.index)],
        ["zoom-in", ["+", "="], () => stage.move(zoomFactor)],
        ["zoom-out", ["-"], () => stage.move(1 / zoomFactor)],
        ["fit", ["0"], () => stage.fit(story.bounds, true)],
        ["", ["w"], () => pan(0, -panPixels)],
        ["", ["a"], () => pan(-panPixels, 0)],
        ["", ["s"], () => pan(0, panPixels)],
        ["", ["d"], () => pan(panPixels, 0)],
        ["show-glossary", ["g"], () => open("glossary")],
        ["show-keys", ["?"], () => open("keys")],
    ];

    for (const [button, , action] of commands.filter(([id]) => id))
        onPress(byId(button), action);
    player.speed.addEventListener("change", () => player.seek(player.index, player.playing));
    document.addEventListener("keydown", (event) => {
        const held = event.ctrlKey ? "Ctrl+" : event.shiftKey ? "Shift+" : "";
        const name = event.key.length === 1 ? event.key.toLowerCase() : held + event.key;
        const command = commands.find(([, keys]) => keys.includes(name));
        if (command && !isTaken(event)) {
            event.preventDefault();
            command[2]();
        }
    });
}
