#version 330 core

// Everything is in view space.
in Vertex {
    vec3 position;
    vec3 normal;
    vec4 color;
    vec3 room;
} vertex;

uniform bool orthographic;
uniform float pixelRatio;
uniform vec3 up;
uniform vec4 keyLight;  // Its position, and the distance at which its strength is 1.

uniform vec4 color;      // For faces without one of their own. Its alpha is their opacity, seen straight on.
uniform bool ownColors;
uniform vec4 tint;       // Its alpha is its share.
uniform float relief;    // The share that the light has in the colour.
uniform bool stale;

out vec4 fragment;

const float gamma = 2.2;
const vec3 fillDirection = normalize(vec3(0.85, 0.1, 0.5));

vec3 lit(vec3 albedo, vec3 normal, vec3 toEye) {
    vec3 toKey = keyLight.xyz - vertex.position;
    float keyDistance = length(toKey);
    toKey /= keyDistance;
    float key = max(dot(normal, toKey), 0.0) * keyLight.w / keyDistance;
    float light = 0.30 + 0.08 * dot(normal, up) + 0.62 * key + 0.26 * max(dot(normal, fillDirection), 0.0);
    float shine = pow(max(dot(normal, normalize(toKey + toEye)), 0.0), 24.0);
    // The power makes shaded sides richer in colour, instead of grey.
    return pow(light * pow(albedo, vec3(gamma * (1.5 - light / 2.0))) + 0.08 * shine, vec3(1.0 / gamma));
}

vec3 tinted(vec3 own) {
    // A strong colour takes less tint, which would turn it to mud.
    float chroma = max(max(own.r, own.g), own.b) - min(min(own.r, own.g), own.b);
    return mix(own, tint.rgb, tint.a * mix(1.0, 0.35, smoothstep(0.12, 0.35, chroma)));
}

vec3 greyedAndStriped(vec3 shade) {
    float stripe = smoothstep(2.5, 3.5, abs(mod((gl_FragCoord.x + gl_FragCoord.y) / pixelRatio, 12.0) - 6.0));
    return mix(shade, vec3(mix(dot(shade, vec3(0.3, 0.6, 0.1)), 0.5, 0.25) + 0.09 * (stripe - 0.5)), 0.75);
}

void main() {
    vec3 normal = normalize(vertex.normal);
    vec3 toEye = orthographic ? vec3(0.0, 0.0, 1.0) : -normalize(vertex.position);
    vec3 albedo = tinted(ownColors && vertex.color.a > 0.0 ? vertex.color.rgb : color.rgb);
    vec3 shade = mix(albedo, lit(albedo, normal, toEye), relief);
    shade = stale ? greyedAndStriped(shade) : shade;

    // Like glass, what is translucent thickens towards its outline.
    float slant = 1.0 - abs(dot(normal, toEye));
    float opacity = min(color.a * (1.0 + 2.0 * slant * slant * slant), 1.0);
    fragment = vec4(shade, opacity);
}
