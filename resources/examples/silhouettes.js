// A solid recovered from its silhouettes, as Baumgart did with a toy horse. The rays from a camera through a
// silhouette form a cone, and the object lies in every such cone. Select a cone in the tree to see it.
const distance = 160;  // From each camera to the origin.
const wall = 48;       // From the origin to the screen behind it.

const mirrored = half => half.concat(half.map(([x, y]) => [-x, y]).reverse());
const arc = [];
for (let degrees = -160; degrees <= 160; degrees += 10) {
    arc.push([14 * Math.cos(degrees * Math.PI / 180), 14 * Math.sin(degrees * Math.PI / 180)]);
}

// Each outline is in the plane through the origin that faces its camera. `turn` carries a camera on +z to its place.
const views = [
    {name: "Side", turn: body => body.rotate([1, 0, 0], 90),
     outline: [[-13, -30], [13, -30], [13, -26], [10, -23], [9, -20], [11, -10], [12, 0], [11, 10], [7, 19], [2, 24],
               [0, 30], [-4, 24], [-9, 21], [-21, 9], [-20, 4], [-16, 3], [-9, 8], [-3, 7], [-4, 0], [-10, -11],
               [-9, -20], [-10, -23], [-13, -26]]},
    {name: "Back", turn: body => body.rotate([1, 0, 0], 90).rotate([0, 0, 1], 90),
     outline: mirrored([[13, -30], [13, -26], [10, -23], [7, -20], [8, -11], [5, 2], [6, 15], [5, 23], [4, 30],
                        [1, 24]])},
    {name: "Top", turn: body => body, outline: arc.concat([[-24, 3], [-24, -3]])},
];

// Where the ray through a point of an outline has come to, `depth` beyond the origin.
const projected = ([x, y], depth) => [x, y].map(value => value * (distance + depth) / distance);

function coneThrough(outline) {
    const rim = outline.map(point => [...projected(point, wall), -wall]);
    const sides = rim.map((point, k) => [k, (k + 1) % rim.length, rim.length]);
    return polyhedron([...rim, [0, 0, distance]], [...sides, rim.map((point, k) => k).reverse()]);
}

const raised = body => body.translate([0, 0, wall + 1]);
for (const {name, turn, outline} of views) {
    document.add(raised(turn(coneThrough(outline))), `${name} cone`);
}
document.select(views.map(({name}) => `${name} cone`));
document.intersection();
document.set({name: "Knight", color: [227, 205, 143, 255]});

for (const {name, turn, outline} of views) {
    const shadow = prism({outline: outline.map(point => projected(point, wall)), height: 1});
    document.add(raised(turn(shadow.translate([0, 0, -wall - 1]))), `${name} view`);
    document.set({color: [125, 145, 178, 255]});
}
document.select();
print(`The knight has at most ${info(document.part("Knight")).volume.toFixed(0)} mm³.`);
