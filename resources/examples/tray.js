// A box whose top is inset and pushed down, and whose corners are chamfered.
const block = box([60, 40, 25]);
const rimmed = inset(block, block.faceAt([30, 20, 25]), 2);
const hollow = pushPull(rimmed, rimmed.faceAt([30, 20, 25]), -23);
const corners = [[0, 0], [60, 0], [60, 40], [0, 40]].map(([x, y]) => hollow.edgeAt([x, y, 10]));
document.add(chamfer(hollow, corners, 1), "Tray");
document.select();
