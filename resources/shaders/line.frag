#version 330 core

noperspective in vec2 place;

uniform vec4 color;
uniform float width;
uniform float dash;  // The length of a dash and of a gap, or 0 for a full line.

out vec4 fragment;

void main() {
    float coverage = clamp(width / 2.0 + 0.5 - abs(place.y), 0.0, 1.0);
    float inDash = dash > 0.0 ? step(mod(place.x, 2.0 * dash), dash) : 1.0;
    fragment = vec4(color.rgb, color.a * coverage * inDash);
}
