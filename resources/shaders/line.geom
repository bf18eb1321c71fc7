#version 330 core

// Widens an edge to a strip, since a core context need not draw wide lines.
layout(lines) in;
layout(triangle_strip, max_vertices = 4) out;

// The two ends carry the normals of the edge's two faces.
in Vertex {
    vec3 position;
    vec3 normal;
    vec4 color;
    vec3 room;
} ends[];

uniform vec2 viewportSize;
uniform bool orthographic;
uniform vec4 color;     // For lines without one of their own.
uniform bool ownColors;
uniform float width;
uniform vec2 facing;    // The fewest and the most of its faces that may face the eye.
uniform bool wiresOnly; // A wire has the same face on both sides.
uniform float crowded;  // Lines fade as they get shorter than this.

out vec2 place;  // In pixels: along the edge, and across it.
flat out vec4 ink;

void emitEnd(vec4 end, vec2 lengthways, vec2 sideways, float along, vec4 lineInk) {
    float reach = width / 2.0 + 0.5;
    for (float side = -1.0; side <= 1.0; side += 2.0) {
        place = vec2(along, side * reach);
        ink = lineInk;
        // Dividing by w here does the work of `noperspective`, which Mesa gets wrong when it clips an upright strip.
        gl_Position = end / end.w + vec4((lengthways + sideways * side * reach) * 2.0 / viewportSize, 0.0, 0.0);
        EmitVertex();
    }
}

int facesEye(vec3 normal, vec3 position) {
    return dot(normal, orthographic ? vec3(0.0, 0.0, -1.0) : normalize(position)) < 1e-5 ? 1 : 0;
}

// Moves `end` towards `other` until it is in front of the near plane and nearly on screen, where pixels are exact.
vec4 broughtIn(vec4 end, vec4 other) {
    vec4 outside = vec4(end.xy, -end.xy) - 1.1 * end.w;
    vec4 shares = max(outside, 0.0) / max(outside - (vec4(other.xy, -other.xy) - 1.1 * other.w), 1e-30);
    float near = max(end.z - end.w, 0.0) / max(end.z - end.w - (other.z - other.w), 1e-30);
    float share = max(max(max(shares.x, shares.y), max(shares.z, shares.w)), near);
    return other + (end - other) * (1.0 - min(share, 1.0));
}

// The share of the edge, from one end, that lies in front of a clipping plane.
float clippedShare(vec3 room, vec3 otherRoom) {
    vec3 shares = max(-room, 0.0) / max(otherRoom - room, 1e-30);
    return max(max(shares.x, shares.y), shares.z);
}

void main() {
    int faces = facesEye(ends[0].normal, ends[0].position) + facesEye(ends[1].normal, ends[1].position);
    if (faces < facing.x || faces > facing.y || (wiresOnly && ends[0].normal != ends[1].normal)) {
        return;
    }
    vec2 lost = vec2(clippedShare(ends[0].room, ends[1].room), clippedShare(ends[1].room, ends[0].room));
    if (lost.x + lost.y >= 1.0) {
        return;
    }
    vec4 along = gl_in[1].gl_Position - gl_in[0].gl_Position;
    vec4 second = gl_in[1].gl_Position - along * lost.y;
    vec4 first = broughtIn(gl_in[0].gl_Position + along * lost.x, second);
    second = broughtIn(second, first);
    if (min(first.w, second.w) <= 0.0) {
        return;
    }

    vec2 start = first.xy / first.w * viewportSize / 2.0;
    vec2 stop = second.xy / second.w * viewportSize / 2.0;
    float pixels = max(distance(start, stop), 1e-6);
    vec2 direction = (stop - start) / pixels;
    vec2 sideways = vec2(-direction.y, direction.x);
    vec4 lineInk = ownColors ? vec4(ends[0].color.rgb, ends[0].color.a * color.a) : color;
    lineInk.a *= pixels / max(pixels, crowded);
    // Dashes follow the screen's nearer axis, so that they run on from one short edge to the next.
    int axis = abs(direction.x) > abs(direction.y) ? 0 : 1;
    // Long edges overhang, to close their corners. Short ones would only thicken the curves that they make up.
    float overhang = min(width / 4.0, pixels / 32.0);
    emitEnd(first, -direction * overhang, sideways, start[axis], lineInk);
    emitEnd(second, direction * overhang, sideways, stop[axis], lineInk);
}
