#version 330 core

// Everything is in view space.
in Vertex {
    vec3 position;
    vec3 normal;
    vec4 color;
} vertex;

uniform vec4 color;      // For faces without one of their own.
uniform vec4 tint;       // Its alpha is its share.
uniform vec3 up;
uniform vec4 keyLight;   // Its position, and the distance at which its strength is 1.
uniform vec4 cutPlane;
uniform vec4 cutColor;   // Transparent where the plane leaves no line.
uniform float cutWidth;  // In pixels.

out vec4 fragment;

const float gamma = 2.2;
const vec3 fillDirection = normalize(vec3(0.85, 0.1, 0.5));

void main() {
    vec3 normal = normalize(vertex.normal);
    vec3 toKey = keyLight.xyz - vertex.position;
    float keyDistance = length(toKey);
    toKey /= keyDistance;
    float key = max(dot(normal, toKey), 0.0) * keyLight.w / keyDistance;
    float light = 0.30 + 0.08 * dot(normal, up) + 0.62 * key + 0.26 * max(dot(normal, fillDirection), 0.0);
    float shine = pow(max(dot(normal, normalize(toKey - normalize(vertex.position))), 0.0), 24.0);

    // A strong colour takes less tint, which would turn it to mud.
    vec3 own = vertex.color.a > 0.0 ? vertex.color.rgb : color.rgb;
    float chroma = max(max(own.r, own.g), own.b) - min(min(own.r, own.g), own.b);
    vec3 albedo = mix(own, tint.rgb, tint.a * mix(1.0, 0.35, smoothstep(0.12, 0.35, chroma)));
    // The power makes shaded sides richer in colour, instead of grey.
    vec3 linear = light * pow(albedo, vec3(gamma * (1.5 - light / 2.0))) + 0.08 * shine;

    float height = dot(cutPlane, vec4(vertex.position, 1.0));
    float pixels = abs(height) / max(length(vec2(dFdx(height), dFdy(height))), 1e-9);
    float onCut = clamp(cutWidth / 2.0 + 0.5 - pixels, 0.0, 1.0) * cutColor.a;
    fragment = vec4(mix(pow(linear, vec3(1.0 / gamma)), cutColor.rgb, onCut), 1.0);
}
