// A bracket whose holes stay live: each drill can be moved and resized.
document.box([60, 40, 5]);
document.set({name: "Base"});
document.box([5, 40, 40]);
document.set({name: "Upright"});
document.select("Base", "Upright");
document.union();
document.set({name: "Frame"});

document.cylinder({radius: 3, height: 5});
document.set({name: "Drill 1", position: [45, 10, 0]});
document.cylinder({radius: 3, height: 5});
document.set({name: "Drill 2", position: [45, 30, 0]});
document.cylinder({radius: 5, height: 5});
document.set({name: "Drill 3", position: [0, 20, 25], rotation: [0, 90, 0]});

document.select("Frame", "Drill 1", "Drill 2", "Drill 3");
document.difference();
document.set({name: "Bracket"});
document.select("Drill 3");
