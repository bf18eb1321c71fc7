#version 330 core

// The gradient, and the floor with its grid, axes and shadow. The floor is z = 0 here, and lengths are grid steps from
// a crossing of heavy lines.
in vec2 screen;

uniform vec4 skyTop;
uniform vec4 skyBottom;
uniform vec4 gridColor;
uniform vec4 xAxisColor;
uniform vec4 yAxisColor;
uniform mat4 toOrigin;  // From the screen to where its ray starts.
uniform mat4 toRay;     // And to its direction.
uniform bool orthographic;
uniform vec2 worldOrigin;
uniform vec2 sceneCenter;
uniform float sceneRadius;
uniform float lineWidth;
uniform sampler2D shadow;
uniform float shadowReach;
uniform float shadowOpacity;

out vec4 fragment;

vec2 coverage(vec2 offset, vec2 pixel) {
    return clamp(lineWidth / 2.0 + 0.5 - abs(offset) / pixel, 0.0, 1.0);
}

// Lines fade as they crowd together, before they can shimmer.
float gridLines(vec2 point, vec2 pixel, float spacing) {
    vec2 clear = smoothstep(2.0, 8.0, spacing / (pixel * lineWidth));
    vec2 lines = coverage(point - spacing * round(point / spacing), pixel) * clear;
    return max(lines.x, lines.y);
}

void main() {
    vec3 color = mix(skyBottom.rgb, skyTop.rgb, screen.y / 2.0 + 0.5);

    vec3 origin = (toOrigin * vec4(screen, 0.0, 1.0)).xyz;
    vec3 ray = (toRay * vec4(screen, 0.0, 1.0)).xyz;
    float travel = -origin.z / ray.z;
    vec2 point = origin.xy + travel * ray.xy;
    vec2 pixel = max(sqrt(dFdx(point) * dFdx(point) + dFdy(point) * dFdy(point)), 1e-9);
    float fade = gridColor.a * (1.0 - smoothstep(0.6, 2.4, distance(point, sceneCenter) / sceneRadius));
    if ((orthographic || travel > 0.0) && abs(ray.z) > 1e-6 && fade > 0.0) {
        float grid = max(0.05 * gridLines(point, pixel, 1.0), 0.11 * gridLines(point, pixel, 5.0));
        vec2 axes = 0.5 * fade * coverage(point - worldOrigin, pixel);
        color = mix(color, gridColor.rgb, grid * fade);
        color = mix(mix(color, xAxisColor.rgb, axes.y), yAxisColor.rgb, axes.x);
        color *= 1.0 - shadowOpacity * textureLod(shadow, (point - sceneCenter) / shadowReach / 2.0 + 0.5, 0.0).r;
    }
    fragment = vec4(color, 1.0);
}
