#version 330 core

layout(location = 0) in vec3 position;

uniform mat4 toView;
uniform mat4 toRoom;
uniform mat4 projection;
uniform bool orthographic;
uniform float pixel;
uniform float width;
uniform float room;  // The distance between neighbours, in the mesh, or 0 for enough.

flat out float diameter;

void main() {
    vec3 seen = (toView * vec4(position, 1.0)).xyz;
    // Crowded dots shrink, so that they never bury the surface.
    float roomInPixels = room * length(toView[0].xyz) / (pixel * (orthographic ? 1.0 : abs(seen.z)));
    diameter = room > 0.0 ? min(width, 0.3 * roomInPixels) : width;
    seen += (orthographic ? vec3(0.0, 0.0, 1.0) : -seen) * (diameter * pixel);
    bool clipped = any(lessThan((toRoom * vec4(position, 1.0)).xyz, vec3(0.0)));
    gl_Position = clipped ? vec4(0.0, 0.0, 2.0, 1.0) : projection * vec4(seen, 1.0);
    gl_PointSize = diameter + 1.0;
}
