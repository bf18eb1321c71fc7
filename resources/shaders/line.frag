#version 330 core

in vec2 place;
flat in vec4 ink;

uniform float width;
uniform float dash;  // The length of a dash and of a gap, or 0 for a full line.

out vec4 fragment;

void main() {
    float coverage = clamp(width / 2.0 + 0.5 - abs(place.y), 0.0, 1.0);
    float inDash = dash > 0.0 ? clamp(abs(mod(place.x, 2.0 * dash) - dash) - dash / 2.0 + 0.5, 0.0, 1.0) : 1.0;
    fragment = vec4(ink.rgb, ink.a * coverage * inDash);
}
