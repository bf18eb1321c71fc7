// Baumgart's star and cylinder. One intersection routine, BIN, and EVERT, which turns a solid inside out, make all
// four combinations.
const outline = [];
for (let k = 0; k < 10; ++k) {
    const radius = k % 2 === 0 ? 24 : 10;
    outline.push([radius * Math.sin(k * Math.PI / 5), radius * Math.cos(k * Math.PI / 5)]);
}
const star = prism({outline, height: 8}).translate([0, 0, 8]);
const drum = cylinder({radius: 14, height: 24, sides: 60});

/** @type {[string, Body, Vec3, Color][]} */
const combinations = [
    ["Intersection", bin(star, drum), [-36, 30, 0], [181, 201, 154, 255]],
    ["Union", evert(bin(evert(star), evert(drum))), [22, 36, 0], [187, 169, 222, 255]],
    ["Cylinder − star", bin(evert(star), drum), [36, -30, 0], [140, 203, 245, 255]],
    ["Star − cylinder", bin(star, evert(drum)), [-22, -30, 0], [245, 176, 143, 255]],
];
for (const [name, body, position, color] of combinations) {
    document.add(body.translate(position), name);
    document.set({color});
    print(`${name}: ${info(body).volume.toFixed(3)} mm³`);
}
document.select();
