// A pair of gears with two faults that do not show from outside: a key too deep for its keyway, and a screw too long
// for its hole. Everything else only touches, or is clear. Press K to find them.
const toothed = (teeth, degrees) =>
    gear({teeth, module: 2.5, height: 8, backlash: 0.3}).rotate([0, 0, 1], degrees).translate([0, 0, 10]);

const rod = (radius, x, bottom, top) => cylinder({radius, height: top - bottom}).translate([x, 0, bottom]);
const screw = (x, length) => difference(union(rod(2.5, x, 30 - length, 30), rod(4.5, x, 30, 34)),
                                        cylinder({radius: 2.4, height: 3, sides: 6}).translate([x, 0, 31]));
const key = depth => box([4, depth, 8]).translate([-2, -3 - depth, 10]);

const [left, right] = [-41, 71];  // Where the posts stand.
const wheelShaft = rod(5, 0, 0, 33);
const pinionShaft = rod(4, 45, 0, 33);
const holes = [wheelShaft, pinionShaft, rod(2.5, left, 16, 30), rod(2.5, right, 16, 30)];
const base = union(box([128, 44, 6]).translate([-49, -22, 0]), rod(6, left, 6, 26), rod(6, right, 6, 26));
const bridge = union(box([right - left, 14, 4]).translate([left, -7, 26]), rod(7, left, 26, 30), rod(7, right, 26, 30));

const steel = [169, 182, 200, 255];
const violet = [187, 169, 222, 255];
/** @type {[string, Body, Color][]} */
const parts = [
    ["Base", difference(base, holes), steel],
    ["Bridge", difference(bridge, holes), steel],
    ["Wheel", difference(toothed(24, 0), wheelShaft, key(4)), [227, 205, 143, 255]],
    ["Pinion", difference(toothed(12, 15).translate([45, 0, 0]), pinionShaft), [181, 201, 154, 255]],
    ["Wheel shaft", difference(wheelShaft, key(4)), [140, 203, 245, 255]],
    ["Pinion shaft", pinionShaft, [140, 203, 245, 255]],
    ["Key", key(5.5), violet],
    ["Short screw", screw(left, 12), violet],
    ["Long screw", screw(right, 18), violet],
];
for (const [name, body, color] of parts) {
    document.add(body, name);
    document.set({color});
}
document.select();

for (const {a, b, state, volume} of clash(parts.map(([name, body]) => body))) {
    if (state === "overlapping") {
        print(`${parts[a][0]} and ${parts[b][0]} overlap by ${volume.toFixed(3)} mm³.`);
    }
}
