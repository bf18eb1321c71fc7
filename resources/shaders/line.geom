#version 330 core

// Widens an edge to a strip, since a core context need not draw wide lines.
layout(lines) in;
layout(triangle_strip, max_vertices = 4) out;

in Vertex {
    vec3 position;
    vec3 normal;
    vec4 color;
} ends[];

uniform vec2 viewportSize;
uniform float width;
uniform bool outlineOnly;

noperspective out vec2 place;  // In pixels: along the edge, and across it.

void emitEnd(vec4 end, vec2 lengthways, vec2 sideways, float along) {
    float reach = width / 2.0 + 0.5;
    for (float side = -1.0; side <= 1.0; side += 2.0) {
        place = vec2(along, side * reach);
        gl_Position = end + vec4((lengthways + sideways * side * reach) * 2.0 / viewportSize * end.w, 0.0, 0.0);
        EmitVertex();
    }
}

void main() {
    bool firstFaces = dot(ends[0].normal, ends[0].position) < 0.0;
    bool secondFaces = dot(ends[1].normal, ends[1].position) < 0.0;
    vec4 first = gl_in[0].gl_Position;
    vec4 second = gl_in[1].gl_Position;
    vec2 beyondNear = vec2(first.z + first.w, second.z + second.w);
    if ((outlineOnly && firstFaces == secondFaces) || max(beyondNear.x, beyondNear.y) < 0.0) {
        return;
    }
    if (beyondNear.x < 0.0) {
        first = mix(first, second, beyondNear.x / (beyondNear.x - beyondNear.y));
    } else if (beyondNear.y < 0.0) {
        second = mix(second, first, beyondNear.y / (beyondNear.y - beyondNear.x));
    }

    vec2 start = first.xy / first.w * viewportSize / 2.0;
    vec2 stop = second.xy / second.w * viewportSize / 2.0;
    vec2 direction = (stop - start) / max(distance(start, stop), 1e-6);
    vec2 sideways = vec2(-direction.y, direction.x);
    // Dashes follow the screen's nearer axis, so that they run on from one short edge to the next.
    int axis = abs(direction.x) > abs(direction.y) ? 0 : 1;
    emitEnd(first, -direction * width / 4.0, sideways, start[axis]);
    emitEnd(second, direction * width / 4.0, sideways, stop[axis]);
}
