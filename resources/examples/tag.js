// A name tag. Select Name in the tree to change the letters, their font or their size.
const end = circle({radius: 11, sides: 48});
const eye = circle({radius: 2.5}).translate([-29, 0]);
const blank = hull(end.translate([-25, 0]), end.translate([25, 0]));
const rim = difference(blank, offset(blank, -1.5));
const plate = prism({outline: difference(blank, eye), height: 2});
document.add(union(plate, prism({outline: rim, height: 3})), "Plate");

document.text({string: "Pinion", size: 10, height: 1, bold: true, centered: true});
document.set({name: "Name", position: [3, 0, 2], color: [245, 176, 143, 255]});
document.select("Plate", "Name");
document.union();
document.set({name: "Name tag", color: [227, 205, 143, 255]});
document.select("Name");
