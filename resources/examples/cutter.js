// A cookie cutter: a thin, tall wall round a heart, on a flange to press on. Add > SVG Outline makes the same of a drawing.
const lobe = circle({radius: 15, sides: 48}).translate([0, 15]);
const square = rectangle([30, 30]).translate([-15, -15]);
const heart = info(union(square, lobe, lobe.rotate(-90)).rotate(45)).loops;

document.artwork({outline: heart, width: 60, height: 15, wall: 1});
document.set({name: "Blade"});
document.artwork({outline: heart, width: 60, height: 2, wall: 5});
document.set({name: "Flange"});
document.select("Blade", "Flange");
document.union();
document.set({name: "Cookie cutter", color: [224, 163, 180, 255]});
document.select();
