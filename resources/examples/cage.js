// A cube less three bars, seen across its diagonal. The section is a hexagon with a star for a hole.
const pieces = {"Cube": [30, 30, 30], "Bar X": [30, 10, 10], "Bar Y": [10, 30, 10], "Bar Z": [10, 10, 30]};
for (const [name, size] of Object.entries(pieces)) {
    document.box(size);
    document.set({name, position: size.map(side => -side / 2)});
}
document.select(Object.keys(pieces));
document.difference();
document.set({name: "Cage", color: [245, 176, 143, 255]});

document.addPlane({name: "Diagonal", normal: [1, 1, 1], offset: 0});
document.select();
