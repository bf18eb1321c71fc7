// Franklin's check of a milling path. Each move of the tool sweeps a volume, and the stock less them all is the
// finished part. Select a move in the tree to see its volume.
const radius = 4;
const reach = 24;  // The length of the tool.
const depth = 6;   // Of the groove.
const size = [96, 64, 14];

const groove = [[22, 14], [74, 14], [82, 22], [82, 42], [74, 50], [30, 50], [22, 42], [22, 32], [62, 32]];
const holes = [[8, 8], [8, 56]];

// What the tool passes through, going straight and level from one point to another.
function sweptBetween(from, to) {
    const [[x0, y0], [x1, y1]] = [from, to];
    const heading = Math.atan2(y1 - y0, x1 - x0);
    const halfCircle = (x, y, start) => Array.from({length: 17}, (unused, k) => {
        const angle = start + k * Math.PI / 16;
        return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
    });
    const outline = [...halfCircle(x1, y1, heading - Math.PI / 2), ...halfCircle(x0, y0, heading + Math.PI / 2)];
    return prism({outline, height: reach}).translate([0, 0, size[2] - depth]);
}

const tool = cylinder({radius, height: reach});
const moves = [
    ...holes.map((place, k) => ({name: `Drill ${k + 1}`, volume: tool.translate([...place, 0])})),
    ...groove.slice(1).map((to, k) => ({name: `Move ${k + 1}`, volume: sweptBetween(groove[k], to)})),
];
const swept = union(moves.map(move => move.volume));
const removed = intersection(box(size), swept);

document.add(box(size), "Stock");
moves.forEach(({name, volume}) => document.add(volume, name));
document.select("Stock", moves.map(move => move.name));
document.difference();
document.set({name: "Milled part", color: [169, 182, 200, 255]});

document.add(removed.translate([0, 0, 38]), "Removed");
document.set({color: [245, 176, 143, 255]});

const clamp = union(box([16, 16, 5]).translate([-8, 24, 14]), box([8, 16, 14]).translate([-8, 24, 0]));
document.add(clamp, "Clamp");
document.set({color: [187, 169, 222, 255]});

const holder = revolve({profile: [[0, 0], [radius, 0], [radius, 16], [7, 19], [7, 25], [0, 25]]});
document.add(holder.translate([...groove[groove.length - 1], size[2] - depth]), "Tool");
document.set({color: [227, 205, 143, 255]});
document.select();

print(`The path removes ${info(removed).volume.toFixed(3)} mm³.`);
print(`It passes the clamp at ${clearance(swept, clamp).distance.toFixed(3)} mm.`);
