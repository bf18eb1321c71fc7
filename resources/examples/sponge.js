// Menger's sponge is what three carpets of square holes have in common. Across its diagonal the holes are
// six-pointed stars.
const side = 54;
const levels = 3;

// The square holes of the carpet that is `width` across, round (x, y).
function holesOf(x, y, width, level) {
    if (level === 0) {
        return [];
    }
    const third = width / 3;
    const holes = [[[-1, -1], [1, -1], [1, 1], [-1, 1]].map(([u, v]) => [x + u * third / 2, y + v * third / 2])];
    for (const [u, v] of [[-1, -1], [0, -1], [1, -1], [-1, 0], [1, 0], [-1, 1], [0, 1], [1, 1]]) {
        holes.push(...holesOf(x + u * third, y + v * third, third, level - 1));
    }
    return holes;
}

const half = side / 2;
const outline = [[-half, -half], [half, -half], [half, half], [-half, half]];
const carpet = prism({outline, holes: holesOf(0, 0, side, levels), height: side}).translate([0, 0, -half]);
const sponge = intersection(carpet, carpet.rotate([1, 0, 0], 90), carpet.rotate([0, 1, 0], 90));

document.add(sponge.translate([0, 0, half]), "Sponge");
document.set({color: [245, 176, 143, 255]});
document.select();
document.addPlane({name: "Diagonal", normal: [1, -1, 1], offset: half});
print(`The sponge has ${info(sponge).handles} handles and ${info(sponge).volume.toFixed(0)} mm³.`);
