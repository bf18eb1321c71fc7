#version 330 core

// The face that a cut plane lays open: unlit and hatched, as in a drawing.
in Vertex {
    vec3 position;
    vec3 normal;
    vec4 color;
    vec3 room;
} vertex;

uniform float pixelRatio;
uniform vec4 color;
uniform vec4 hatchColor;
uniform vec4 edgeColor;
uniform float slope;  // Of the hatching: 1 or -1.

out vec4 fragment;

const float pitch = 7.0;

void main() {
    float across = (gl_FragCoord.x - slope * gl_FragCoord.y) * sqrt(0.5) / pixelRatio;
    float fromHatch = abs(mod(across, pitch) - pitch / 2.0) * pixelRatio;
    float hatch = clamp(pixelRatio / 2.0 + 0.5 - fromHatch, 0.0, 1.0);
    // Where two caps meet, neither has an edge of its own.
    vec3 pixels = vertex.room / max(sqrt(dFdx(vertex.room) * dFdx(vertex.room) + dFdy(vertex.room) * dFdy(vertex.room)), 1e-20);
    float fold = clamp(pixelRatio + 0.5 - min(min(pixels.x, pixels.y), pixels.z), 0.0, 1.0);
    fragment = vec4(mix(mix(color.rgb, hatchColor.rgb, hatch * hatchColor.a), edgeColor.rgb, fold), 1.0);
}
