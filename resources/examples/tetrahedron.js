// Seven Euler operators make a tetrahedron. The Topology tab replays them.
let {body, corner} = mkbfv(emptyBody(), [0, 0, 0]);
const face = body.corner(corner).face;
({body, corner} = mkev(body, corner, [30, 0, 0]));
({body, corner} = mkev(body, corner, [0, 30, 0]));
({body} = mkfe(body, {from: corner, to: body.cornerAt(face, 0)}));
({body} = mkev(body, body.cornerAt(face, 0), [0, 0, 30]));
for (const vertex of [1, 2]) {
    ({body} = mkfe(body, {from: body.cornerAt(face, 3), to: body.cornerAt(face, vertex)}));
}
document.add(body, "Tetrahedron");
