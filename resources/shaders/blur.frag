#version 330 core

in vec2 screen;

uniform sampler2D image;
uniform vec2 stride;

out vec4 fragment;

const int reach = 8;

void main() {
    float sum = 0.0;
    float weights = 0.0;
    for (int tap = -reach; tap <= reach; ++tap) {
        float weight = exp(-4.0 * float(tap * tap) / float(reach * reach));
        sum += weight * texture(image, screen / 2.0 + 0.5 + float(tap) * stride).r;
        weights += weight;
    }
    fragment = vec4(sum / weights);
}
