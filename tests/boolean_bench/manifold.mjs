// A peer for `./dev bench booleans`: the npm package manifold-3d. docs/performance.md says how to run it.
// Its meshes hold single precision, so the operands and the result are rounded to that.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const [packageFolder, jobFile] = process.argv.slice(2);
const { default: start } = await import(join(packageFolder, "node_modules/manifold-3d/manifold.js"));
const library = await start();
library.setup();
const { Manifold, Mesh } = library;

const wordsOfLines = (path) => readFileSync(path, "utf8").trim().split("\n").map((line) => line.trim().split(/\s+/));

function readOff(path) {
    const [, [pointCount], ...rows] = wordsOfLines(path);
    const vertProperties = Float32Array.from(rows.slice(0, pointCount).flat());
    const triVerts = Uint32Array.from(rows.slice(pointCount).flatMap((row) => row.slice(1)));
    return new Manifold(new Mesh({ numProp: 3, vertProperties, triVerts }));
}

function writeOff(solid, path) {
    const mesh = solid.getMesh();
    const lines = ["OFF", `${mesh.numVert} ${mesh.numTri} 0`];
    for (let vertex = 0; vertex < mesh.numVert; ++vertex) lines.push(mesh.position(vertex).join(" "));
    for (let triangle = 0; triangle < mesh.numTri; ++triangle) lines.push(`3 ${mesh.verts(triangle).join(" ")}`);
    writeFileSync(path, lines.join("\n") + "\n");
}

const steps = wordsOfLines(jobFile).map(([verb, ...words]) => {
    const count = { mesh: 0, move: 1, below: 1, save: 1 }[verb] ?? words.length;
    return { verb, operands: words.slice(0, count).map(Number), rest: words.slice(count) };
});

function make({ verb, rest }, solids) {
    const n = rest.map(Number);
    if (verb === "mesh") return readOff(rest[0]);
    if (verb === "move") return solids[0].transform([0, 1, 2, 3].flatMap((k) => [n[k], n[4 + k], n[8 + k], k === 3 ? 1 : 0]));
    if (verb === "below") return solids[0].trimByPlane([-n[0], -n[1], -n[2]], -n[3]);
    return Manifold[verb](solids);
}

const lastUse = [];
steps.forEach(({ operands }, number) => [number, ...operands].forEach((solid) => (lastUse[solid] = number)));

const solids = [];
let milliseconds = 0;
for (const [number, step] of steps.entries()) {
    if (step.verb === "save") {
        writeOff(solids[step.operands[0]], step.rest[0]);
        continue;
    }
    const before = performance.now();
    solids[number] = make(step, step.operands.map((solid) => solids[solid]));
    // Manifold is lazy until asked. A move is left to the boolean that needs it.
    if (step.verb !== "move" && solids[number].status() !== "NoError") throw new Error(`Step ${number} failed.`);
    for (const solid of new Set([number, ...step.operands])) {
        if (lastUse[solid] === number) solids[solid].delete();
    }
    if (step.verb !== "mesh") milliseconds += performance.now() - before;
}
console.log(`compute ${milliseconds / 1000}`);
