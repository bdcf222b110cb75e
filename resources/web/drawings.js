import {svgElement} from "./elements.js";

/**
 * @typedef {object} Store What the program's painter drew; see ui/pictures/publishing/drawing_store.h.
 * @property {Record<string, string>[]} styles SVG attributes.
 * @property {string[]} shapes SVG path data, relative to its start.
 * @property {number[][]} paths A style, then for each subpath its shape and how far it starts from the one before.
 * @property {number[][]} drawings Paths, from the back to the front.
 */

/**
 * @param {string} packed Deflated JSON, in Base64.
 * @returns {Promise<Store>}
 */
export function unpackStore(packed) {
    const letters = atob(packed);
    const bytes = new Uint8Array(letters.length);
    for (let index = 0; index < bytes.length; ++index)
        bytes[index] = letters.charCodeAt(index);
    const unpacker = new DecompressionStream("deflate");
    return new Response(new Blob([bytes]).stream().pipeThrough(unpacker)).json();
}

/**
 * @param {Store} store
 * @param {number} drawing
 * @returns {DocumentFragment} Its SVG paths.
 */
export function pathsOf(store, drawing) {
    const paths = document.createDocumentFragment();
    for (const number of store.drawings[drawing]) {
        const path = store.paths[number];
        let data = "";
        for (let index = 1, x = 0, y = 0; index < path.length; index += 3) {
            x += path[index + 1];
            y += path[index + 2];
            data += `M${x} ${y}${store.shapes[path[index]]}`;
        }
        paths.append(svgElement("path", {...store.styles[path[0]], d: data}));
    }
    return paths;
}
