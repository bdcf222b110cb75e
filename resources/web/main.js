import {Player} from "./player.js";
import {byId} from "./elements.js";
import {indexFrom} from "./story.js";
import {setUpCommands} from "./commands.js";
import {setUpGlossary} from "./glossary.js";
import {unpackStore} from "./drawings.js";

/** Browsers refuse an address that changes more than a few times a second. */
const addressMilliseconds = 350;

/** @param {string} text Empty for none. */
function notify(text) {
    byId("notice").textContent = text;
    byId("notice").hidden = !text;
}

/**
 * Goes to where the address says: #round=94, or #tour=5 for a page of the guided tour.
 * @param {Player} player
 */
function followAddress(player) {
    const [, kind, digits] = /^#(round|tour)=(\d+)$/.exec(location.hash) || ["", "round", "0"];
    const number = Number(digits);
    if (kind === "tour") {
        player.turnTo(number - 1, false);
        return;
    }
    player.seek(indexFrom(player.story.rounds, number));
    if (number > player.lastRound)
        notify(`The run ends with round ${player.lastRound}.`);
    else if (number !== player.round)
        notify(`This page has only the guided tour's rounds. The next after ${number} is ${player.round}.`);
}

/** @returns {Promise<void>} */
async function openRun() {
    if (!("DecompressionStream" in window))
        throw new Error("This browser is too old to unpack it.");
    const story = JSON.parse(byId("story").textContent || "");
    const store = await unpackStore(byId("drawings").textContent || "");

    let pending = 0;
    const writeAddress = () => {
        pending = 0;
        const address = new URL(location.href);
        address.hash = player.touring ? `tour=${player.page + 1}` : `round=${player.round}`;
        history.replaceState(null, "", address);
    };
    const player = new Player(story, store, () => {
        notify("");
        pending = pending || setTimeout(writeAddress, addressMilliseconds);
    });
    setUpCommands(player);
    setUpGlossary(story.glossary);
    addEventListener("hashchange", () => followAddress(player));
    followAddress(player);
}

openRun().catch((error) => notify(`The run cannot be shown. ${error.message}`));
