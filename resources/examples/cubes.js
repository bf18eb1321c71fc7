// Two cubes in a live boolean. Try the other operations, or move one until they only share a face.
document.box([20, 20, 20]);
document.set({name: "Cube A"});
document.box([20, 20, 20]);
document.set({name: "Cube B", position: [10, 10, 10]});
document.select("Cube A", "Cube B");
document.union();
document.set({name: "Two cubes"});
document.select("Cube B");
