#version 330 core

flat in float diameter;

uniform vec4 color;
uniform vec4 haloColor;
uniform float width;
uniform float halo;  // The width of the rim, on a dot of full size.

out vec4 fragment;

void main() {
    float inside = diameter / 2.0 - length(gl_PointCoord - 0.5) * (diameter + 1.0);
    float core = clamp(inside - halo * diameter / width + 0.5, 0.0, 1.0);
    float coverage = clamp(inside + 0.5, 0.0, 1.0) * min(diameter * diameter, 1.0);
    fragment = vec4(mix(haloColor.rgb, color.rgb, core), color.a * coverage);
}
