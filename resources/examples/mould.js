// A mould in two parts for a pawn, with a funnel to pour through, and keys that fit their sockets with clearance.
const head = circle({radius: 7}).translate([0, 33]);
const foot = outline([[0, 0], [12, 0], [12, 3], [8, 7], [4, 14], [3, 24], [7, 25], [7, 27], [0, 27]]);
const profile = intersection(union(foot, head), rectangle([20, 50]));
const lying = body => body.rotate([1, 0, 0], -90);
const pawn = lying(revolve({profile}));
const funnel = lying(cone({radius: 7, topRadius: 3, height: 8})).translate([0, -8, 0]);

const block = box([44, 54, 30]).translate([-22, -8, -15]);
const halves = cut(difference(block, pawn, funnel), [0, 0, 1], 0);
const key = cone({radius: 3, topRadius: 2, height: 4});
const keys = union([[-16, 0], [16, 0], [-16, 38], [16, 38]].map(([x, y]) => key.translate([x, y, 0])));

document.add(union(halves.below, keys), "Lower half");
document.set({position: [-26, 0, 15]});
document.add(difference(halves.above, offset(keys, 0.2)), "Upper half");
document.set({rotation: [0, 180, 0], position: [26, 0, 0]});
document.add(pawn.rotate([1, 0, 0], 90), "Pawn");
document.set({position: [0, 66, 0]});
document.select();
